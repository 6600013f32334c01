import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class Main {
  static record Boat(String name, String port, int crew, double length) {}

  public static void main(String[] args) throws Exception {
    List<Boat> boats = List.of(
        new Boat("Tern", "Oban", 3, 9), new Boat("Gull", "Wick", 5, 12.5), new Boat("Auk", "Oban", 3, 8));
    System.out.println(boats.stream().map(Boat::name).sorted().collect(Collectors.joining(", ", "<", ">")));
    System.out.println(boats.stream().mapToInt(Boat::crew).sum() + " "
        + boats.stream().mapToInt(Boat::crew).max().getAsInt());
    System.out.println(boats.stream().mapToDouble(Boat::length).sum() + " " + IntStream.of(2, 4).average().orElse(0));
    System.out.println(boats.stream().collect(Collectors.groupingBy(Boat::port, Collectors.counting())));
    System.out.println(boats.stream()
        .collect(Collectors.groupingBy(Boat::crew, Collectors.averagingDouble(Boat::length))));
    System.out.println(boats.stream().collect(Collectors.toMap(Boat::name, boat -> boat.length() * 2)));
    System.out.println(boats.stream()
        .sorted(Comparator.comparing(Boat::crew).reversed().thenComparing(Boat::name))
        .map(boat -> boat.name().charAt(0))
        .collect(Collectors.toList()));
    System.out.println(IntStream.rangeClosed(1, 5).map(n -> n * n).boxed()
        .collect(Collectors.partitioningBy(n -> n > 5)));
    System.out.println(Stream.of("a b", "c").flatMap(s -> Arrays.stream(s.split(" "))).reduce("", (a, b) -> b + a));
    System.out.println(boats.stream().filter(boat -> boat.crew() > 9).findFirst().map(Boat::name).orElse("none"));
    System.out.println(Stream.iterate(1, n -> n * 3).takeWhile(n -> n < 99).map(n -> n / 2.0).toList());
    boats.stream().max(Comparator.comparingDouble(Boat::length)).ifPresent(System.out::println);
  }
}
