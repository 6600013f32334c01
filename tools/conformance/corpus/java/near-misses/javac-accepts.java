import java.io.IOException;
import java.util.*;
import java.util.stream.*;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.values.*;

public class Main {
  static final boolean FOR_EVER = true;

  static class Show extends DoFn<Object, Void> {
    @ProcessElement
    public void show(ProcessContext c) {
      System.out.println(c.element());
    }
  }

  static int firstSquareOver(int floor) {
    int n = 0;
    while (FOR_EVER) {
      if (n * n > floor) return n * n;
      n++;
    }
  }

  static void fail() throws IOException {
    try {
      throw new IOException("passed on");
    } catch (Exception e) {
      throw e;
    }
  }

  static double total(Collection<? extends Number> numbers) {
    return numbers.stream().mapToDouble(n -> n.doubleValue()).sum();
  }

  public static void main(String[] args) {
    int floor;
    if (args.length > 5) floor = 1;
    else floor = 10;
    try {
      fail();
    } catch (IOException e) {
      System.out.println(e.getMessage());
    }
    List<Object> names = Stream.of("kelp", "dulse").collect(Collectors.toList());
    System.out.println(names + " " + total(List.of(1, 2)));

    Pipeline p = Pipeline.create();
    PCollection<Integer> squares =
        p.apply(Create.of(1, 20))
            .apply(MapElements.into(TypeDescriptors.integers()).via(n -> firstSquareOver(n + floor)));
    squares.apply("Each", ParDo.of(new Show()));
    squares.apply(Top.largest(1)).apply(Flatten.iterables()).apply("Largest", ParDo.of(new Show()));
    p.run().waitUntilFinish();
  }
}
