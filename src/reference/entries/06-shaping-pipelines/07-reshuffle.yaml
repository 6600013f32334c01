title: Reshuffle
summary: Deals the same elements into new bundles, to spread the work after a step that made many from few.
lessons: [no-order]

java:
  names: [Reshuffle.viaRandomKey, Reshuffle.of]
  code: |
    pipeline.apply(Create.of(1, 2, 3)).apply(Reshuffle.viaRandomKey()).apply(Log.ofElements());
  output: |
    1
    2
    3

python:
  names: [Reshuffle]
  code: |
    p | beam.Create([1, 2, 3]) | beam.Reshuffle() | beam.Map(print)
  output: |
    1
    2
    3

go:
  names: [beam.Reshuffle]
  code: |
    debug.Print(s, beam.Reshuffle(s, beam.Create(s, 1, 2, 3)))
  output: |
    Elm: 1
    Elm: 2
    Elm: 3

typescript:
  names: [reshuffle]
  code: |
    root
      .apply(beam.create([1, 2, 3]))
      .apply(reshuffle())
      .map(console.log);
  output: |
    1
    2
    3
