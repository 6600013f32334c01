import java.util.NoSuchElementException;
import java.util.StringTokenizer;

public class Main {
  public static void main(String[] args) {
    StringTokenizer words = new StringTokenizer("  rope\tand\n tar ");
    while (words.hasMoreTokens()) {
      System.out.println(words.countTokens() + " [" + words.nextToken() + "]");
    }

    StringTokenizer fields = new StringTokenizer("a b,,c;🐟", ";,");
    System.out.println(fields.nextToken() + "|" + fields.nextToken() + "|" + fields.nextToken());
    try {
      fields.nextToken();
    } catch (NoSuchElementException e) {
      System.out.println("none left");
    }
  }
}
