public class Main {
  static String show(int n) { return "int"; }

  static String show(long n) { return "long"; }

  static String show(double n) { return "double " + n; }

  static String show(Integer n) { return "Integer"; }

  static String show(Object o) { return "Object"; }

  static String show(String s) { return "String"; }

  static String show(String first, int... rest) { return "varargs " + rest.length; }

  static <T extends Comparable<T>> T larger(T a, T b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  public static void main(String[] args) throws Exception {
    Object hidden = "text";
    int show = 3;
    System.out.println(show(show) + " " + show(1L) + " " + show(1f) + " " + show('c') + " " + show(Integer.valueOf(1)));
    System.out.println(show(hidden) + " " + show("s") + " " + show("s", 1, 2) + " "
        + show("s", new int[3]) + " " + show(true));
    System.out.println(larger(2.0, 10.0) + " " + larger("2", "10") + " " + larger(2, 10));
  }
}
