import java.util.List;

public class Main {
  static class Vessel {
    static int built;
    String name;
    int crew = 1;

    Vessel() {
      this("unnamed");
    }

    Vessel(String name) {
      this.name = name;
      built++;
    }

    Vessel(String name, int crew) {
      this(name);
      if (crew < 1) return;
      this.crew = crew;
    }

    String name() {
      return name + "/" + crew;
    }
  }

  static class Ferry extends Vessel {
    String label = "MV " + name;
    double length;
    boolean afloat;

    {
      length += 20;
    }

    Ferry(String name) {
      super(name, 12);
    }

    @Override
    String name() {
      return label + " " + super.name() + " " + length + " " + afloat;
    }
  }

  public static void main(String[] args) throws Exception {
    for (Vessel each : List.of(new Vessel(), new Vessel("Auk", 0), new Vessel("Tern", 3), new Ferry("Isle"))) {
      System.out.println(each.name());
    }
    System.out.println(Vessel.built);
  }
}
