import java.util.List;

public class Main {
  static class Label {
    String text;
    double size = 1;

    Label() {
      text = "blank";
    }

    Label(String words) {
      text = words;
    }

    Label(String text, double size) {
      this.text = text;
      this.size += size;
    }
  }

  static class Leak extends Exception {
    Leak() {
      this("leak");
    }

    Leak(String where) {
      this(where, where.length());
    }

    Leak(String place, double litres) {
      super(place + " " + litres);
    }
  }

  static class Early {
    Early() {
      prepare();
    }

    void prepare() {}
  }

  static class Prepared extends Early {
    int knots;

    @Override
    void prepare() {
      knots = 4;
    }
  }

  public static void main(String[] args) throws Exception {
    for (Label label : List.of(new Label(), new Label(null), new Label("big", 2))) {
      System.out.println(label.text + " " + label.size);
    }
    System.out.println(new Leak().getMessage() + ", " + new Leak("bow").getMessage() + ", " + new Leak("keel", 9));
    System.out.println(new Prepared().knots);
  }
}
