public class Main {
  static long factorial(int n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
  }

  public static void main(String[] args) throws Exception {
    System.out.println(factorial(20) + " " + factorial(21) + " " + factorial(20) / factorial(18));
    long hash = 1125899906842597L;
    for (char c : "lighthouse".toCharArray()) {
      hash = 31 * hash + c;
    }
    System.out.println(hash + " " + hash % 1000 + " " + (int) hash + " " + Long.hashCode(hash) + " " + (hash >>> 40));
    long most = Long.MAX_VALUE;
    System.out.println(most + 1 + " " + (most - 1 == most) + " " + (most - 1 < most) + " " + Long.MIN_VALUE);
    System.out.println(Long.parseLong("1234567890123456789") - 1234567890123456700L);
    int day = 86_400_000;
    System.out.println(day * 365 + " " + day * 365L + " " + (1L << 40) + " " + (double) most + " " + (long) 1e19);
    System.out.println(Math.max(most, 5) + " " + Math.round(2.5) + " " + Math.round(-2.5) + " " + -most);
    System.out.println(String.format("%d %,d %x", most, 1234567890123L, 255L) + " " + Math.floorMod(hash, 7));
  }
}
