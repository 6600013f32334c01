import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class Main {
  public static void main(String[] args) throws Exception {
    Matcher date = Pattern.compile("(?<year>\\d{4})-(\\d\\d)").matcher("from 2021-03 to 2022-11");
    while (date.find()) {
      System.out.println(date.group("year") + "/" + date.group(2) + " at " + date.start());
    }
    System.out.println("abc".matches("b") + " " + "abc".matches("[a-c]+") + " " + "ABC".matches("(?i)abc"));
    System.out.println(Arrays.toString("l'été, c'est ça".split("[^\\p{L}]+")));
    System.out.println("a.b!c".replaceAll("\\p{Punct}", "_") + " " + "a|b".split(Pattern.quote("|"))[1]);
    System.out.println("john smith".replaceAll("(\\w+) (\\w+)", "$2, $1") + " " + "aaa".replaceFirst("a", "\\$"));
    System.out.println(Arrays.toString("a,\"b,c\",d".split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")));
    System.out.println(Arrays.toString("camelCaseWord".split("(?=[A-Z])")) + "it's-a_b".replaceAll("[^a-z'\\-]", ""));
  }
}
