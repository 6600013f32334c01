title: Several outputs
summary: "One step emits to several collections, whose types may differ: good records here, bad ones there."
lessons: [several-outputs]

java:
  names: [withOutputTags]
  code: |
    TupleTag<String> words = new TupleTag<String>() {};
    TupleTag<Integer> numbers = new TupleTag<Integer>() {};

    PCollectionTuple sorted = pipeline
        .apply(Create.of("berth", "12"))
        .apply(ParDo.of(new DoFn<String, String>() {
          @ProcessElement
          public void process(@Element String text, MultiOutputReceiver out) {
            if (text.matches("[0-9]+")) {
              out.get(numbers).output(Integer.parseInt(text));
            } else {
              out.get(words).output(text);
            }
          }
        }).withOutputTags(words, TupleTagList.of(numbers)));

    sorted.get(words).apply("Words", Log.ofElements("word: "));
    sorted.get(numbers).apply("Numbers", Log.ofElements("number: "));
  output: |
    number: 12
    word: berth

python:
  names: [TaggedOutput]
  code: |
    def sort_out(text):
        yield beam.pvalue.TaggedOutput("numbers", int(text)) if text.isdigit() else text

    sign = p | beam.Create(["berth", "12"])
    outputs = sign | beam.FlatMap(sort_out).with_outputs("numbers", main="words")

    outputs.words | "Words" >> beam.LogElements(prefix="word: ")
    outputs.numbers | "Numbers" >> beam.LogElements(prefix="number: ")
  output: |
    number: 12
    word: berth

go:
  names: [beam.ParDo2, beam.ParDo3, beam.ParDo4, beam.ParDo5, beam.ParDo6, beam.ParDo7, beam.ParDoN]
  code: |
    func sortOut(text string, emitWord func(string), emitNumber func(int)) {
    	if number, err := strconv.Atoi(text); err == nil {
    		emitNumber(number)
    	} else {
    		emitWord(text)
    	}
    }

    words, numbers := beam.ParDo2(s, sortOut, beam.Create(s, "berth", "12"))
    debug.Printf(s, "word: %v", words)
    debug.Printf(s, "number: %v", numbers)
  output: |
    number: 12
    word: berth

typescript:
  names: [split]
  code: |
    function sortOut(text: string): { word?: string; number?: number } {
      return /^[0-9]+$/.test(text)
        ? { number: Number(text) }
        : { word: text };
    }

    const sign = root.apply(beam.create(["berth", "12"]));
    const outputs = sign
      .map(sortOut)
      .apply(beam.split(["word", "number"]));

    outputs.word.map((word) => console.log("word:", word));
    outputs.number.map((number) => console.log("number:", number));
  output: |
    number: 12
    word: berth
