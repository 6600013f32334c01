public class Main {
  static String kind(int n) {
    return switch (n % 4) {
      case 0, 2 -> "even";
      case 1 -> {
        String prefix = n > 1 ? "large " : "";
        yield prefix + "odd";
      }
      default -> throw new IllegalStateException("three");
    };
  }

  static int tidy() {
    try {
      return 1;
    } finally {
      System.out.println("finally");
    }
  }

  public static void main(String[] args) throws Exception {
    outer:
    for (int i = 0, j = 9; i < 4; i++, j--) {
      for (int k = 0; ; k++) {
        if (k == i) continue outer;
        if (i == 3) break outer;
        System.out.println(i + " " + j + " " + k);
      }
    }
    for (String size : new String[] {"s", "m", "x"}) {
      switch (size) {
        case "s":
          System.out.println("small");
        case "m":
          System.out.println("not large");
          break;
        default:
          System.out.println("unknown");
      }
    }
    int n = 0;
    do n += 2; while (n < 5);
    System.out.println(kind(n) + " " + kind(5) + " " + tidy() + " " + (n > 1 ^ n > 2) + " " + (false & n++ > 0) + n);
  }
}
