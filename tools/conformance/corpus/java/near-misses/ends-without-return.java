import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;

public class Main {
  static int firstEven(int n) {
    while (true) {
      if (n % 2 == 0) return n;
      n++;
    }
  }

  static String name(int n) {
    switch (n) {
      case 4:
        return "four";
      default:
        return "other";
    }
  }

  static class Show<T> extends DoFn<T, Void> {
    @ProcessElement
    public void process(@Element T item) {
      System.out.println(item);
    }
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    p.apply(Create.of(name(firstEven(3))))
        .apply(ParDo.of(new Show<>()));
    p.run().waitUntilFinish();
  }
}
