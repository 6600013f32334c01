title: Values
summary: Keeps the value of each pair.
lessons: [keys-and-pairs, kio-transformations]

java:
  names: [Values.create]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1)))
        .apply(Values.create())
        .apply(Log.ofElements());
  output: |
    1
    4

python:
  names: [Values]
  code: |
    p | beam.Create([("cod", 4), ("eel", 1)]) | beam.Values() | beam.Map(print)
  output: |
    1
    4

go:
  names: [beam.DropKey]
  code: |
    tally := stats.Count(s, beam.Create(s, "cod", "eel", "cod"))
    debug.Print(s, beam.DropKey(s, tally))
  output: |
    Elm: 1
    Elm: 2

kio:
  names: [values]
  code: |
    kio
      .parallelize([KV.of("cod", 4), KV.of("eel", 1)])
      .values()
      .forEach(console.log);
  output: |
    1
    4
