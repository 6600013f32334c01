title: Look in passing
summary: Does something with the elements in the middle of a chain, and passes them on unchanged.
lessons: [branch-and-flatten, kio-transformations]

java:
  names: [Tee.of]
  code: |
    pipeline
        .apply(Create.of(4, 7))
        .apply(Tee.of(Log.<Integer>ofElements("saw ")))
        .apply(Sum.integersGlobally())
        .apply(Log.ofElements());
  output: |
    11
    saw 4
    saw 7

python:
  names: [Tee]
  code: |
    (
        p
        | beam.Create([4, 7])
        | beam.Tee(beam.LogElements(prefix="saw "))
        | beam.CombineGlobally(sum)
        | beam.Map(print)
    )
  output: |
    11
    saw 4
    saw 7

go:
  via: debug.Printf
  note: "`debug.Print` and `debug.Printf` return their input."
  code: |
    debug.Print(s, stats.Sum(s, debug.Printf(s, "saw %v", beam.Create(s, 4, 7))))
  output: |
    Elm: 11
    saw 4
    saw 7

kio:
  names: [peek]
  code: |
    kio
      .parallelize([4, 7])
      .peek((kilos) => console.log("saw", kilos))
      .sum()
      .forEach(console.log);
  output: |
    11
    saw 4
    saw 7
