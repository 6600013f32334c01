import java.util.Arrays;
import java.util.List;

public class Main {
  public static void main(String[] args) throws Exception {
    int[][] grid = new int[2][3];
    grid[1][2] = 7;
    int i = 0;
    grid[0][i++] += 5;
    System.out.println(Arrays.deepToString(grid) + " " + i + " " + grid[1][2]++ + " " + grid[1][2]);
    int numbers[] = {10, 9, 100};
    Arrays.sort(numbers);
    String[] names = new String[2];
    boolean[] flags = new boolean[1];
    System.out.println(Arrays.toString(numbers) + Arrays.toString(names) + flags[0] + Arrays.stream(numbers).sum());
    int[] longer = Arrays.copyOf(numbers, 5);
    System.arraycopy(numbers, 0, longer, 3, 2);
    int[] copy = numbers.clone();
    copy[0] = 0;
    System.out.println(Arrays.toString(longer) + numbers[0]);
    String[] words = {"pear", "Fig", "apple"};
    Arrays.sort(words, String.CASE_INSENSITIVE_ORDER);
    System.out.println(String.join(" ", words) + " " + List.of(words).size());
    try {
      numbers[3] = 1;
    } catch (ArrayIndexOutOfBoundsException e) {
      System.out.println(e.getMessage());
    }
  }
}
