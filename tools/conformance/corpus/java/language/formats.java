import java.text.DecimalFormat;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

public class Main {
  static final Logger LOG = LoggerFactory.getLogger("Main");

  public static void main(String[] args) throws Exception {
    System.out.println(String.format("%.2f %.0f %.1f %8.3f|%-8.1f|", 2.675, 0.5, 0.25, Math.PI, 2.0));
    System.out.println(String.format("%5d|%-5d|%05d|%,d|%+d|%x|%o", 42, 42, -42, 1234567, 5, -1, 8));
    System.out.println(String.format("%s %S %10s|%-10s|%.3s %b %c %%", 5.0, "up", "r", "l", "abcdef", null, 'x'));
    System.out.println(String.format("%2$s %1$s", "a", List.of(1, 2))
        + String.format(" %e %,.2f", 12345.678, 1234567.891));
    System.out.printf("%d items%n", 3L);
    System.out.println("%s=%s".formatted("k", 1.5f));
    for (String pattern : List.of("#.##", "0.00", "$#,##0.00", "#.00", "000", "0.0%", "#,###")) {
      DecimalFormat format = new DecimalFormat(pattern);
      System.out.println(format.format(0.125) + " " + format.format(1234.5) + " "
          + format.format(-2) + " " + format.format(0));
    }
    LOG.info("{} of {} {}", 1, 2.0);
    LOG.debug("not shown");
  }
}
