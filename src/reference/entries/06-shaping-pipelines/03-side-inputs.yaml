title: Side inputs
summary: Lets a function read the whole of a second, small collection beside each element.
lessons: [side-inputs]

java:
  names:
    [
      View.asSingleton,
      View.asList,
      View.asIterable,
      View.asMap,
      View.asMultimap,
      withSideInputs,
      withSideInput,
    ]
  code: |
    PCollection<Integer> times = pipeline.apply(Create.of(212, 198));
    PCollectionView<Integer> best = times.apply(Min.integersGlobally()).apply(View.asSingleton());

    times
        .apply(ParDo.of(new DoFn<Integer, Integer>() {
          @ProcessElement
          public void process(ProcessContext c) {
            c.output(c.element() - c.sideInput(best));
          }
        }).withSideInputs(best))
        .apply(Log.ofElements());
  output: |
    0
    14

python:
  names: [AsSingleton, AsList, AsIter, AsDict, AsMultiMap]
  code: |
    times = p | beam.Create([212, 198])
    best = beam.pvalue.AsSingleton(times | beam.CombineGlobally(min))

    times | beam.Map(lambda time, best: time - best, best) | beam.Map(print)
  output: |
    0
    14

go:
  via: beam.ParDo
  note: Give `beam.ParDo` a `beam.SideInput`. The parameter's type says how it is read.
  code: |
    func gap(time, best int) int {
    	return time - best
    }

    times := beam.Create(s, 212, 198)
    debug.Print(s, beam.ParDo(s, gap, times, beam.SideInput{Input: stats.Min(s, times)}))
  output: |
    Elm: 0
    Elm: 14

typescript:
  names: [singletonSideInput, iterableSideInput]
  code: |
    const times = root.apply(
      beam.withName("times", beam.create([212, 198])),
    );
    const record = root.apply(
      beam.withName("record", beam.create([198])),
    );

    times
      .map((time, side) => time - side.best.lookup(), {
        best: beam.singletonSideInput(record),
      })
      .map(console.log);
  output: |
    0
    14
