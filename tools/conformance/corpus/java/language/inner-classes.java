import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public class Main {
  static final Registry REGISTRY = new Registry();
  static int opened = 0;
  private String port = "Oban";

  class Ticket {
    final String text = port + " #" + ++opened;

    String moved() {
      return Main.this.port;
    }
  }

  Supplier<String> announcer() {
    return new Supplier<>() {
      int calls;

      public String get() {
        return port + " call " + ++calls;
      }
    };
  }

  void run() {
    Ticket ticket = new Ticket();
    Supplier<String> announcer = announcer();
    port = "Wick";
    announcer.get();
    System.out.println(ticket.text + ", " + ticket.moved() + ", " + announcer.get());

    int fare = 4;
    class Receipt {
      String print() {
        return port + " " + fare;
      }
    }
    System.out.println(new Receipt().print());
  }

  public static void main(String[] args) {
    new Main().run();
    System.out.println(REGISTRY.names);
  }

  static class Registry extends Book {
    static final List<String> FIRST;

    static {
      FIRST = List.of("a", "b");
    }

    Registry() {
      names.addAll(FIRST);
    }
  }

  static class Book {
    final List<String> names = new ArrayList<>();
  }
}
