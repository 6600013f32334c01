import { expect, test } from "vitest";
import { verdictOf } from "./testing";

/** Members start on line 3. */
const program = (members, steps, { before = "", after = "" } = {}) =>
  `import java.io.Serializable; import java.util.*; import java.util.concurrent.atomic.*; import org.apache.beam.learning.katas.util.Log; import org.apache.beam.sdk.Pipeline; import org.apache.beam.sdk.transforms.*; import org.apache.beam.sdk.transforms.windowing.*; import org.apache.beam.sdk.values.*; import org.joda.time.Instant;
public class Main {
  ${members}
  public static void main(String[] args) {
    ${before}
    Pipeline p = Pipeline.create();
    PCollection<Integer> numbers = p.apply(Create.of(3, 1, 4, 1));
    ${steps}.apply(Log.ofElements());
    p.run().waitUntilFinish();
    ${after}
  }
}`;
const mapping = (lambda) =>
  `numbers.apply(MapElements.into(TypeDescriptors.integers()).via(${lambda}))`;
const doFn = (fields, body) => `static class Fn extends DoFn<Integer, Integer> {
    ${fields}
    @ProcessElement public void process(@Element Integer n, OutputReceiver<Integer> out) { ${body} }
  }`;
const PAR_DO = "numbers.apply(ParDo.of(new Fn()))";

const PROGRAMS = {
  "a static set": [
    "shared-state SEEN:3",
    `static final Set<Integer> SEEN = new HashSet<>();`,
    `numbers.apply(Filter.by(n -> SEEN.add(n)))`,
  ],
  "a static of a nested class": [
    "shared-state NEXT:4",
    doFn(
      `static final AtomicInteger NEXT = new AtomicInteger();`,
      `out.output(NEXT.incrementAndGet());`,
    ),
    PAR_DO,
  ],
  "a field, beside a cache": [
    "shared-state total:5",
    doFn(
      `private final Map<Integer, Integer> squares = new HashMap<>();
    private int total = 0;`,
      `total += squares.computeIfAbsent(n, k -> k * k); out.output(total);`,
    ),
    PAR_DO,
  ],
  "a field of a SimpleFunction": [
    "shared-state calls:4",
    `static class Rank extends SimpleFunction<Integer, Integer> {
    int calls;
    @Override public Integer apply(Integer n) { return ++calls; }
  }`,
    `numbers.apply(MapElements.via(new Rank()))`,
  ],
  "a captured counter": [
    "shared-state counter:5",
    ``,
    mapping(`(Integer n) -> counter.incrementAndGet()`),
    { before: `AtomicInteger counter = new AtomicInteger();` },
  ],
  "a static that main sets": [
    "shared-state limit:3",
    `static int limit;`,
    `numbers.apply(Filter.by(n -> n > limit))`,
    { before: `limit = 2;` },
  ],
  "a static table that main fills": [
    "shared-state PRICES:3",
    `static final Map<Integer, Integer> PRICES = new HashMap<>();`,
    mapping(`(Integer n) -> PRICES.get(n) + 1`),
    { before: `for (int i = 0; i < 5; i++) PRICES.put(i, i * 10);` },
  ],
  "a static list that main prints": [
    "shared-state FOUND:3",
    `static final List<Integer> FOUND = new ArrayList<>();`,
    `numbers.apply(Filter.by(n -> FOUND.add(n)))`,
    { after: `System.out.println(FOUND.size());` },
  ],

  "a list that a DoFn was given, and main prints": [
    "shared-state sink:4",
    doFn(`final List<Integer> sink; Fn(List<Integer> sink) { this.sink = sink; }`, `sink.add(n);`),
    `numbers.apply(ParDo.of(new Fn(found)))`,
    {
      before: `List<Integer> found = new ArrayList<>();`,
      after: `System.out.println(found.size());`,
    },
  ],

  "a subtraction": [
    "order",
    `static class Minus extends Combine.BinaryCombineFn<Integer> {
    @Override public Integer apply(Integer a, Integer b) { return a - b; }
  }`,
    `numbers.apply(Combine.globally(new Minus()))`,
  ],
  "the first value of a group": [
    "order",
    ``,
    `numbers.apply(WithKeys.of("k")).apply(GroupByKey.create()).apply(MapElements.into(TypeDescriptors.integers())
      .via((KV<String, Iterable<Integer>> kv) -> kv.getValue().iterator().next()))`,
  ],

  "a static table that a static block fills": [
    "steady",
    `static final Map<Integer, Integer> PRICES = new HashMap<>();
  static { for (int i = 0; i < 5; i++) PRICES.put(i, i * 10); }`,
    mapping(`(Integer n) -> PRICES.get(n)`),
  ],
  "a local table that main fills": [
    "steady",
    ``,
    mapping(`(Integer n) -> prices.get(n)`),
    {
      before: `HashMap<Integer, Integer> prices = new HashMap<>(); for (int i = 0; i < 5; i++) prices.put(i, i);`,
    },
  ],
  "a static that main fills and hands to a DoFn": [
    "steady",
    `static final ArrayList<Integer> WANTED = new ArrayList<>();
  ${doFn(`final List<Integer> wanted; Fn(List<Integer> wanted) { this.wanted = wanted; }`, `if (wanted.contains(n)) out.output(n);`)}`,
    `numbers.apply(ParDo.of(new Fn(WANTED)))`,
    { before: `WANTED.add(4);` },
  ],
  "a buffer that is flushed, and a client": [
    "steady",
    doFn(
      `private final List<Integer> buffer = new ArrayList<>();
    private transient StringBuilder client;
    @Setup public void setup() { client = new StringBuilder(); }
    @FinishBundle public void finish(FinishBundleContext c) {
      for (Integer n : buffer) c.output(n, new Instant(0), GlobalWindow.INSTANCE);
      buffer.clear();
    }`,
      `client.append(n); buffer.add(n);`,
    ),
    PAR_DO,
  ],
  "enums and tags across workers": [
    "steady",
    `enum Size { SMALL, LARGE }
  static final TupleTag<Size> MAIN = new TupleTag<Size>() {};
  static final TupleTag<Size> REST = new TupleTag<Size>() {};`,
    `numbers.apply(ParDo.of(new DoFn<Integer, Size>() {
      @ProcessElement public void process(@Element Integer n, MultiOutputReceiver out) {
        out.get(n > 1 ? MAIN : REST).output(n > 3 ? Size.LARGE : Size.SMALL);
      }
    }).withOutputTags(MAIN, TupleTagList.of(REST))).get(MAIN)
      .apply(Reshuffle.viaRandomKey()).apply(Filter.by(size -> size == Size.LARGE))`,
  ],

  "a static Random": [
    "random",
    `static final Random DICE = new Random();`,
    mapping(`(Integer n) -> DICE.nextInt(1000)`),
  ],
  "an approximate count": ["random", ``, `numbers.apply(ApproximateUnique.<Integer>globally(16))`],
};

test.for(Object.entries(PROGRAMS))("%s", async ([, [verdict, ...parts]]) => {
  expect(await verdictOf(program(...parts), "java")).toBe(verdict);
});
