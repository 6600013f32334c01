import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.beam.sdk.values.KV;

public class Main {
  static void attempt(Runnable action) {
    try {
      action.run();
      System.out.println("fine");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getSimpleName());
    }
  }

  public static void main(String[] args) throws Exception {
    Object text = "rope";
    String nothing = null;
    attempt(() -> System.out.println((Integer) text));
    attempt(() -> System.out.println(((String) text).length()));
    attempt(() -> System.out.println((KV<?, ?>) text));
    attempt(() -> List.of(1).add(2));
    attempt(() -> Collections.sort(List.of(2, 1)));
    attempt(() -> Collections.sort(Arrays.asList(2, 1)));
    attempt(() -> Arrays.asList(2, 1).set(0, 3));
    attempt(() -> Arrays.asList(2, 1).add(3));
    attempt(() -> nothing.equals("rope"));
    attempt(() -> nothing.length());
    attempt(() -> Optional.empty().get());
    attempt(() -> System.out.println(Math.addExact(Integer.MAX_VALUE, 1)));
  }
}
