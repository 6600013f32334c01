public class Main {
  public static void main(String[] args) throws Exception {
    char c = 'a';
    c++;
    c += 2;
    System.out.println(c + " " + (c + 1) + " " + (char) (c + 1) + " " + (int) c + " " + ('a' + 'b') + " " + (c > 'b'));
    System.out.println('a' + 1 + "x" + 'a' + 1);
    int[] counts = new int[26];
    String word = "banana";
    for (int i = 0; i < word.length(); i++) {
      counts[word.charAt(i) - 'a']++;
    }
    System.out.println(counts[0] + " " + counts[13] + " " + (word.charAt(0) == 98) + " " + ('7' - '0'));
    for (char letter = 'x'; letter <= 'z'; letter++) {
      System.out.print(Character.toUpperCase(letter));
    }
    System.out.println();
    int total = 0;
    for (int unit : "ab".toCharArray()) total += unit;
    System.out.println(total + " " + Character.isLetter('é') + " " + Character.getNumericValue('8') + " " + '\u0041');
    System.out.println(word.chars().filter(unit -> unit == 'a').count() + " " + word.indexOf('n') + (true ? c : 0));
  }
}
