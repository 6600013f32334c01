import java.util.List;
import java.util.TreeSet;

public class Main {
  static enum Tide {
    LOW(-1), SLACK(0), HIGH(1) {
      @Override
      String advice() {
        return "sail";
      }
    };

    private final int sign;

    Tide(int sign) {
      this.sign = sign;
    }

    String advice() {
      return "wait " + sign;
    }
  }

  static record Berth(String name, int depth) implements Comparable<Berth> {
    Berth {
      if (depth < 0) throw new IllegalArgumentException("dry");
      name = name.trim();
    }

    Berth(String name) {
      this(name, 5);
    }

    public int compareTo(Berth other) {
      return Integer.compare(depth, other.depth);
    }
  }

  public static void main(String[] args) throws Exception {
    for (Tide tide : Tide.values()) {
      switch (tide) {
        case LOW -> System.out.println("low first");
        default -> System.out.println(tide + " " + tide.ordinal() + " " + tide.advice());
      }
    }
    System.out.println((Tide.valueOf("LOW") == Tide.LOW) + " " + Tide.HIGH.compareTo(Tide.LOW) + " " + Tide.LOW.name());
    Berth berth = new Berth(" north ");
    System.out.println(berth + " " + berth.equals(new Berth("north", 5)) + " " + berth.hashCode());
    System.out.println(new TreeSet<>(List.of(berth, new Berth("south", 2))));
  }
}
