import java.util.HashMap;
import java.util.Map;

public class Main {
  static int delete(int in, int function) {
    return in - function;
  }

  static class Object2 {
    int length = 2;
    static String name = "static name";
    String constructor = "field";

    int length() {
      return length * 2;
    }
  }

  public static void main(String[] args) throws Exception {
    int let = 1, typeof = 2, undefined = 3, Math = 4, delete = delete(typeof, let);
    String arguments = "__proto__";
    Map<String, Integer> map = new HashMap<>();
    map.put(arguments, undefined / typeof * Math * Math);
    System.out.println(map + " " + map.get("toString") + " " + delete);
    System.out.println(new Object2().length() + Object2.name + new Object2().constructor);
  }
}
