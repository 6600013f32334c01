import org.joda.time.DateTime;
import org.joda.time.Duration;
import org.joda.time.Instant;
import org.joda.time.format.DateTimeFormat;

public class Main {
  public static void main(String[] args) throws Exception {
    Instant noon = Instant.parse("2021-03-04T12:00:00Z");
    Duration wait = Duration.standardMinutes(90).plus(500);
    System.out.println(noon.plus(wait) + " " + wait + " " + wait.getStandardHours() + " " + noon.getMillis());
    DateTime local = DateTime.parse("2019-06-01T00:30:00+02:00");
    System.out.println(local + " " + local.toInstant() + " " + local.getDayOfWeek() + " " + local.plusDays(30));
    System.out.println(DateTimeFormat.forPattern("yyyy/MM/dd HH:mm").withZoneUTC().print(noon));
    System.out.println(noon.isBefore(local) + " " + noon.equals(new Instant(1614859200000L))
        + " " + new Duration(noon, noon));
  }
}
