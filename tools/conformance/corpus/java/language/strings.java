import java.util.Arrays;
import java.util.List;

public class Main {
  public static void main(String[] args) throws Exception {
    String carrot = "🥕x", nothing = null;
    System.out.println(carrot.length() + " " + carrot.codePointCount(0, 3) + " " + carrot.indexOf("x") + " " + nothing);
    System.out.println(Arrays.toString("a,b,,c,,".split(",")) + Arrays.toString("a,b,,".split(",", -1)));
    System.out.println(Arrays.toString(" a  b".split("\\s+")) + "".split(",").length + "a.b".split(".").length);
    System.out.println(Arrays.toString("abc".split("")) + Arrays.toString("k=v=w".split("=", 2)));
    System.out.println("apple".compareTo("apricot") + " " + "B".compareTo("a") + " " + "a".compareToIgnoreCase("B"));
    System.out.println("[" + " \u00a0x\t".trim() + "]" + "a$b".replace("$", "$$") + "a1b22".replaceAll("\\d+", "<$0>"));
    System.out.println("Straße".toUpperCase() + " " + "x".repeat(3) + " " + String.join("-", List.of("a", "b")));
    System.out.println("hello".hashCode() + " " + "hello".substring(1, 3) + " " + "é".getBytes().length + " " + 1 + 2);
    System.out.println(1 + 2 + " `${tick}` \\ \"quoted\"" + " ".isBlank() + "a\nb\n".lines().count());
    String block = """
        one
          two \
        three
        """;
    System.out.print(block);
    StringBuilder text = new StringBuilder("abc");
    System.out.println(text.reverse().insert(0, 1).append('!').append(true).deleteCharAt(1));
    nothing += "x";
    nothing += 1.0;
    System.out.println(nothing);
    try {
      "abc".substring(2, 9);
    } catch (StringIndexOutOfBoundsException e) {
      System.out.println(e.getMessage());
    }
  }
}
