public class Main {
  public static void main(String[] args) throws Exception {
    int big = Integer.MAX_VALUE, seven = 7, minus = -7;
    System.out.println(seven / 2 + " " + minus / 2 + " " + minus % 3 + " " + seven % -3 + " " + -4 % 2);
    System.out.println(big + 1);
    System.out.println(big * big + " " + big * 2 + " " + (-big - 1) / -1 + " " + Math.abs(big + 1));
    big++;
    System.out.println(big + " " + -big + " " + ~seven + " " + (minus >> 1) + " " + (minus >>> 28) + " " + (1 << 33));
    System.out.println((minus >>> 0) + " " + (seven & 3 | 8 ^ 1) + " " + 0xFFFFFFFF + " " + 017 + " " + 0b101);
    System.out.println(Math.floorMod(minus, 3) + " " + Math.floorDiv(minus, 2) + " " + 1 / 2 * 2.0 + " " + 1_000);
    int n = 10;
    n += 3.7;
    n /= 2;
    n *= 1.5;
    n -= n++ + ++n;
    System.out.println(n);
    byte small = (byte) 200;
    small += 100;
    System.out.println(small + " " + (short) 70000 + " " + (int) 3.99e12 + " " + (int) -2.7 + " " + (int) Double.NaN);
    try {
      System.out.println(seven / (seven - 7));
    } catch (ArithmeticException e) {
      System.out.println(e);
    }
  }
}
