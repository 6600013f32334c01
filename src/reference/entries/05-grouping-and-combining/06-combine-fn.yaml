title: Combine with an accumulator
summary: "For a result of another type than the elements: each bundle fills an accumulator, and the accumulators are merged."
lessons: [combine-fn, kio-combinations]

java:
  names:
    [CombineFn, BinaryCombineFn, BinaryCombineDoubleFn, AccumulatingCombineFn, CombineFns.compose]
  code: |
    static class Letters extends Combine.CombineFn<String, Integer, Integer> {
      public Integer createAccumulator() {
        return 0;
      }

      public Integer addInput(Integer total, String word) {
        return total + word.length();
      }

      public Integer mergeAccumulators(Iterable<Integer> totals) {
        int all = 0;
        for (int total : totals) {
          all += total;
        }
        return all;
      }

      public Integer extractOutput(Integer total) {
        return total;
      }
    }

    pipeline
        .apply(Create.of("cod", "tuna", "eel"))
        .apply(Combine.globally(new Letters()))
        .apply(Log.ofElements());
  output: |
    10

python:
  names: [CombineFn, TupleCombineFn, SingleInputTupleCombineFn]
  code: |
    class Letters(beam.CombineFn):
        def create_accumulator(self):
            return 0

        def add_input(self, total, word):
            return total + len(word)

        def merge_accumulators(self, totals):
            return sum(totals)

        def extract_output(self, total):
            return total

    words = p | beam.Create(["cod", "tuna", "eel"])
    words | beam.CombineGlobally(Letters()) | beam.Map(print)
  output: |
    10

go:
  via: beam.Combine
  note: Give `beam.Combine` a struct with these methods.
  code: |
    type letters struct{}

    func (fn *letters) CreateAccumulator() int {
    	return 0
    }

    func (fn *letters) AddInput(total int, word string) int {
    	return total + len(word)
    }

    func (fn *letters) MergeAccumulators(a, b int) int {
    	return a + b
    }

    func init() {
    	register.Combiner2[int, string](&letters{})
    }

    debug.Print(s, beam.Combine(s, &letters{}, beam.Create(s, "cod", "tuna", "eel")))
  output: |
    Elm: 10

typescript:
  via: combining
  note: Give `combining` an object of the type `CombineFn`.
  code: |
    const letters: beam.CombineFn<string, number, number> = {
      createAccumulator: () => 0,
      addInput: (total, word) => total + word.length,
      mergeAccumulators: (totals) =>
        [...totals].reduce((a, b) => a + b, 0),
      extractOutput: (total) => total,
    };

    root
      .apply(beam.create(["cod", "tuna", "eel"]))
      .apply(
        beam
          .groupGlobally<string>()
          .combining((word) => word, letters, "letters"),
      )
      .map(console.log);
  output: |
    { letters: 10 }

kio:
  names: [aggregate, combine, aggregateByKey, combineByKey]
  note: "`aggregate` starts each bundle from a zero, and `combine` from its first element."
  code: |
    const start = (word: string) => word.length;
    const add = (total: number, word: string) => total + word.length;
    const merge = (a: number, b: number) => a + b;

    const words = kio.parallelize(["cod", "crab", "eel"]);
    words.aggregate(0, add, merge).forEach(console.log);
    words.combine(start, add, merge).forEach(console.log);

    const byInitial = words.keyBy((word) => word[0]);
    byInitial.aggregateByKey(0, add, merge).forEach(console.log);
    byInitial.combineByKey(start, add, merge).forEach(console.log);
  output: |
    10
    10
    KV{c, 7}
    KV{c, 7}
    KV{e, 3}
    KV{e, 3}
