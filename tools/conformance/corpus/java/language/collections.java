import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;

public class Main {
  public static void main(String[] args) throws Exception {
    List<Integer> numbers = new ArrayList<>(Arrays.asList(10, 9, 2, 1, 33));
    numbers.remove(1);
    numbers.remove(Integer.valueOf(1));
    Collections.sort(numbers);
    numbers.replaceAll(n -> n + 1);
    System.out.println(numbers + " " + numbers.indexOf(11) + " " + Collections.max(numbers) + numbers.subList(0, 2));
    Map<String, Integer> counts = new HashMap<>();
    for (String word : "the quick brown fox jumps over the lazy dog the end".split(" ")) {
      counts.merge(word, 1, Integer::sum);
    }
    System.out.println(counts + " " + new TreeMap<>(counts).firstKey() + " " + counts.get("cat"));
    System.out.println(new HashSet<>(List.of(100, 17, 3, 64, -5)) + " " + new TreeSet<>(List.of("b", "B", "a")));
    Map<List<Integer>, List<String>> byPair = new LinkedHashMap<>();
    byPair.computeIfAbsent(List.of(1, 2), key -> new ArrayList<>()).add("x");
    byPair.computeIfAbsent(Arrays.asList(1, 2), key -> new ArrayList<>()).add("y");
    for (Map.Entry<List<Integer>, List<String>> entry : byPair.entrySet()) System.out.println(entry);
    Deque<String> deque = new ArrayDeque<>();
    deque.push("a");
    deque.addLast("z");
    deque.push("b");
    System.out.println(deque.pop() + deque.peek() + deque);
    PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.reverseOrder());
    queue.addAll(numbers);
    System.out.println(queue.poll() + " " + queue.size());
    for (Iterator<Integer> each = numbers.iterator(); each.hasNext(); ) {
      if (each.next() % 2 == 0) each.remove();
    }
    System.out.println(numbers);
    List<Integer> deck = new ArrayList<>(List.of(1, 2, 3, 4, 5));
    Collections.shuffle(deck, new Random(7));
    System.out.println(deck);
  }
}
