title: Map pairs
summary: Changes one half of each pair, without taking the pair apart by hand.
lessons: [keys-and-pairs, kio-transformations]

java:
  names: [MapValues.into, MapKeys.into]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1)))
        .apply(MapValues.into(TypeDescriptors.integers()).via((Integer kilos) -> kilos * 1000))
        .setCoder(KvCoder.of(StringUtf8Coder.of(), VarIntCoder.of()))
        .apply(Log.ofElements());
  output: |
    KV{cod, 4000}
    KV{eel, 1000}

python:
  names: [MapTuple, FlatMapTuple]
  code: |
    catches = p | beam.Create([("cod", 4), ("eel", 1)])
    catches | beam.MapTuple(lambda fish, kilos: (fish, kilos * 1000)) | beam.Map(print)
  output: |
    ('cod', 4000)
    ('eel', 1000)

go:
  via: beam.ParDo
  note: A `beam.ParDo` function takes a pair as two parameters.
  code: |
    func inDozens(fish string, boxes int) (string, int) {
    	return fish, boxes * 12
    }

    boxes := stats.Count(s, beam.Create(s, "cod", "eel", "cod"))
    debug.Print(s, beam.ParDo(s, inDozens, boxes))
  output: |
    Elm: (cod,24)
    Elm: (eel,12)

kio:
  names: [mapValues, flatMapValues]
  code: |
    const holds = kio.parallelize([KV.of("Osprey", "cod eel")]);
    holds.mapValues((fish) => fish.toUpperCase()).forEach(console.log);
    holds.flatMapValues((fish) => fish.split(" ")).forEach(console.log);
  output: |
    KV{Osprey, COD EEL}
    KV{Osprey, cod}
    KV{Osprey, eel}
