import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;

public class Main {
  public static void main(String[] args) throws Exception {
    BigInteger power = BigInteger.TWO.pow(100);
    System.out.println(power + " " + power.mod(BigInteger.valueOf(97)) + " " + power.negate().divide(BigInteger.TEN));
    BigDecimal price = new BigDecimal("19.990");
    System.out.println(price.multiply(BigDecimal.valueOf(3)) + " " + price.setScale(1, RoundingMode.HALF_UP));
    System.out.println(BigDecimal.ONE.divide(new BigDecimal(3), 4, RoundingMode.HALF_EVEN) + " "
        + BigDecimal.valueOf(2.0));
    System.out.println(price.equals(new BigDecimal("19.99")) + " " + price.compareTo(new BigDecimal("19.99")));
    Random random = new Random(42);
    System.out.println(random.nextInt(100) + " " + random.nextInt() + " " + random.nextDouble());
  }
}
