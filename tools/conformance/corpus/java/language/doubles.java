import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.beam.sdk.values.KV;

public class Main {
  static record Reading(double value, float rough) {}

  public static void main(String[] args) throws Exception {
    double whole = 5, third = 1.0 / 3;
    float tenth = 0.1f;
    System.out.println(whole + " " + third + " " + 1e7 + " " + 9999999.0 + " " + 0.0001 + " " + 100.0 / 8 + " " + -0.0);
    System.out.println(tenth + " " + (double) tenth + " " + tenth * 3 + " " + (tenth + 0.2) + " " + (float) third);
    System.out.println(whole / 0 + " " + 0.0 / 0 + " " + 5.5 % 2 + " " + Math.pow(2, 10) + " " + Math.sqrt(16));
    System.out.println(whole);
    System.out.println(Math.floor(2.7));
    Double boxed = whole;
    Object anything = whole * 2;
    List<Double> list = new ArrayList<>(List.of(1.0, 2.5));
    list.add(boxed + 1);
    boxed++;
    System.out.println(boxed + " " + anything + " " + list + " " + (list.get(0) == 1) + " " + list.contains(6.0));
    System.out.println(whole > 4 ? 1 : 2.0);
    System.out.println(KV.of(whole, (int) whole) + " " + new Reading(2, 3) + " " + String.valueOf(whole));
    System.out.println(Double.compare(0.0, -0.0) + " " + boxed.equals(6.0) + " " + boxed.intValue() + " " + .5);
    System.out.println(Math.round(third * 100) / 100.0 + " " + Double.parseDouble("3") + " " + Double.valueOf("4"));
    double[] values = new double[2];
    values[1] += 3;
    System.out.println(Arrays.toString(values) + " " + values[1] + " " + new StringBuilder().append(whole));
  }
}
