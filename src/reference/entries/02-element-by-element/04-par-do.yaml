title: ParDo
summary: Runs a DoFn on each element. Map, flat map and filter are all special cases of it.
lessons: [pardo]

java:
  names: [ParDo.of]
  code: |
    static class Letters extends DoFn<String, String> {
      @ProcessElement
      public void process(@Element String word, OutputReceiver<String> out) {
        for (String letter : word.split("")) {
          out.output(letter);
        }
      }
    }

    pipeline.apply(Create.of("aft")).apply(ParDo.of(new Letters())).apply(Log.ofElements());
  output: |
    a
    f
    t

python:
  names: [ParDo]
  code: |
    class Letters(beam.DoFn):
        def process(self, word):
            for letter in word:
                yield letter

    p | beam.Create(["aft"]) | beam.ParDo(Letters()) | beam.Map(print)
  output: |
    a
    f
    t

go:
  names: [beam.ParDo, beam.ParDo0, beam.Seq]
  code: |
    func letters(word string, emit func(string)) {
    	for _, letter := range strings.Split(word, "") {
    		emit(letter)
    	}
    }

    debug.Print(s, beam.ParDo(s, letters, beam.Create(s, "aft")))
  output: |
    Elm: a
    Elm: f
    Elm: t

typescript:
  names: [parDo]
  code: |
    const letters: beam.DoFn<string, string> = {
      beamName: "letters",
      process: function* (word) {
        for (const letter of word) yield letter;
      },
    };

    root
      .apply(beam.create(["aft"]))
      .apply(beam.parDo(letters))
      .map(console.log);
  output: |
    a
    f
    t
