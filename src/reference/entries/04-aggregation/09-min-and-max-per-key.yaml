title: Min and max per key
summary: The least or the greatest value of each key.
lessons: [min-and-max, kio-combinations, spark-sql]

java:
  names:
    [
      Max.integersPerKey,
      Min.integersPerKey,
      Max.perKey,
      Max.longsPerKey,
      Max.doublesPerKey,
      Min.perKey,
      Min.longsPerKey,
      Min.doublesPerKey,
    ]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 3)))
        .apply(Max.integersPerKey())
        .apply(Log.ofElements());
  output: |
    KV{cod, 4}
    KV{eel, 1}

python:
  via: CombinePerKey
  note: Give Python's own `min` or `max` to `CombinePerKey`.
  code: |
    catches = p | beam.Create([("cod", 4), ("eel", 1), ("cod", 3)])
    catches | beam.CombinePerKey(max) | beam.Map(print)
  output: |
    ('cod', 4)
    ('eel', 1)

go:
  names: [stats.MaxPerKey, stats.MinPerKey]
  code: |
    type Catch struct {
    	Fish  string
    	Kilos int
    }

    func byFish(c Catch) (string, int) {
    	return c.Fish, c.Kilos
    }

    catches := beam.Create(s, Catch{"cod", 4}, Catch{"eel", 1}, Catch{"cod", 3})
    debug.Print(s, stats.MaxPerKey(s, beam.ParDo(s, byFish, catches)))
  output: |
    Elm: (cod,4)
    Elm: (eel,1)

typescript:
  names: [combiners.max, combiners.min]
  code: |
    const catches = [
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ];

    root
      .apply(beam.create(catches))
      .apply(
        beam.groupBy("fish").combining("kilos", combiners.max, "most"),
      )
      .map(console.log);
  output: |
    { fish: 'cod', most: 4 }
    { fish: 'eel', most: 1 }

kio:
  names: [maxByKey, minByKey]
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.maxByKey().forEach(console.log);
    catches.minByKey().forEach(console.log);
  output: |
    KV{cod, 3}
    KV{cod, 4}
    KV{eel, 1}
    KV{eel, 1}

spark:
  names: [max, min]
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches.groupBy("fish").agg(max("kilos"), min("kilos")).show();
  output: |
    +----+----------+----------+
    |fish|max(kilos)|min(kilos)|
    +----+----------+----------+
    | eel|         1|         1|
    | cod|         4|         3|
    +----+----------+----------+
