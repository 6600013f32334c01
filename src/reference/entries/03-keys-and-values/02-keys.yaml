title: Keys
summary: Keeps the key of each pair, repeats included.
lessons: [keys-and-pairs, kio-transformations]

java:
  names: [Keys.create]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 2)))
        .apply(Keys.create())
        .apply(Log.ofElements());
  output: |
    cod
    cod
    eel

python:
  names: [Keys]
  code: |
    p | beam.Create([("cod", 4), ("eel", 1), ("cod", 2)]) | beam.Keys() | beam.Map(print)
  output: |
    cod
    cod
    eel

go:
  names: [beam.DropValue]
  code: |
    tally := stats.Count(s, beam.Create(s, "cod", "eel", "cod"))
    debug.Print(s, beam.DropValue(s, tally))
  output: |
    Elm: cod
    Elm: eel

kio:
  names: [keys]
  code: |
    kio
      .parallelize([KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 2)])
      .keys()
      .forEach(console.log);
  output: |
    cod
    cod
    eel
