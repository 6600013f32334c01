import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

public class Main {
  static class Overloaded extends RuntimeException {
    final int kilos;

    Overloaded(int kilos) {
      super("by " + kilos + " kg");
      this.kilos = kilos;
    }
  }

  static void attempt(Runnable action) {
    try {
      action.run();
      System.out.println("fine");
    } catch (NumberFormatException | ArrayIndexOutOfBoundsException e) {
      System.out.println(e);
    } catch (Overloaded load) {
      System.out.println(load.kilos + " " + load.getMessage());
    } catch (NullPointerException e) {
      System.out.println("null");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage() + ", from " + e.getCause());
    }
  }

  public static void main(String[] args) throws Exception {
    Map<String, Integer> stock = new HashMap<>();
    attempt(() -> Integer.parseInt("12.5"));
    attempt(() -> Integer.parseInt(" 1"));
    attempt(() -> Integer.parseInt("2147483648"));
    attempt(() -> Double.parseDouble(""));
    attempt(() -> System.out.println("a,b".split(",")[2]));
    attempt(() -> System.out.println(new ArrayList<String>().get(0)));
    attempt(() -> System.out.println(stock.get("rope") + 1));
    attempt(() -> {
      Integer missing = stock.get("tar");
      int count = missing;
    });
    attempt(() -> {
      throw new Overloaded(40);
    });
    attempt(() -> {
      throw new IllegalStateException("outer", new Exception("inner"));
    });
  }
}
