import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

public class Main {
  static interface Shape {
    double UNIT = 1;

    double area();

    default String describe() {
      return "area " + area();
    }

    static Shape unit() {
      return () -> UNIT;
    }
  }

  abstract static class Named implements Shape {
    abstract String name();

    @Override
    public String toString() {
      return name() + " with " + describe();
    }
  }

  static record Square(double side) implements Shape {
    public double area() {
      return side * side;
    }
  }

  public static void main(String[] args) throws Exception {
    Shape blob = new Named() {
      String name() {
        return "blob";
      }

      public double area() {
        return 7;
      }
    };
    for (Object each : List.of(new Square(3), blob, "text")) {
      if (each instanceof Square square && square.side() > 1) {
        System.out.println(square.describe());
      } else if (each instanceof String text) {
        System.out.println(text.length());
      } else {
        System.out.println(each + " " + (each instanceof Shape));
      }
    }
    System.out.println(Shape.unit().describe());
    Function<Integer, Integer> twice = n -> n * 2;
    BiFunction<Integer, Integer, Double> ratio = (a, b) -> (double) a / b;
    Supplier<List<String>> fresh = ArrayList::new;
    Predicate<String> empty = String::isEmpty;
    System.out.println(twice.andThen(n -> n + 1).apply(5) + " " + ratio.apply(4, 2) + fresh.get()
        + empty.negate().test(""));
  }
}
