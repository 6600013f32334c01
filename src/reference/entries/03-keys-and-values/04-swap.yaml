title: Swap
summary: Exchanges the key and the value of each pair.
lessons: [keys-and-pairs, kio-transformations]

java:
  names: [KvSwap.create]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1)))
        .apply(KvSwap.create())
        .apply(Log.ofElements());
  output: |
    KV{1, eel}
    KV{4, cod}

python:
  names: [KvSwap]
  code: |
    p | beam.Create([("cod", 4), ("eel", 1)]) | beam.KvSwap() | beam.Map(print)
  output: |
    (1, 'eel')
    (4, 'cod')

go:
  names: [beam.SwapKV]
  code: |
    tally := stats.Count(s, beam.Create(s, "cod", "eel", "cod"))
    debug.Print(s, beam.SwapKV(s, tally))
  output: |
    Elm: (1,eel)
    Elm: (2,cod)

kio:
  names: [swap]
  code: |
    kio
      .parallelize([KV.of("cod", 4), KV.of("eel", 1)])
      .swap()
      .forEach(console.log);
  output: |
    KV{1, eel}
    KV{4, cod}
