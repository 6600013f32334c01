title: Sum per key
summary: Adds up the values of each key.
lessons: [sum, kio-combinations, spark-sql]

java:
  names: [Sum.integersPerKey, Sum.longsPerKey, Sum.doublesPerKey]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 3)))
        .apply(Sum.integersPerKey())
        .apply(Log.ofElements());
  output: |
    KV{cod, 7}
    KV{eel, 1}

python:
  via: CombinePerKey
  note: Give Python's own `sum` to `CombinePerKey`.
  code: |
    catches = p | beam.Create([("cod", 4), ("eel", 1), ("cod", 3)])
    catches | beam.CombinePerKey(sum) | beam.Map(print)
  output: |
    ('cod', 7)
    ('eel', 1)

go:
  names: [stats.SumPerKey]
  code: |
    type Catch struct {
    	Fish  string
    	Kilos int
    }

    func byFish(c Catch) (string, int) {
    	return c.Fish, c.Kilos
    }

    catches := beam.Create(s, Catch{"cod", 4}, Catch{"eel", 1}, Catch{"cod", 3})
    debug.Print(s, stats.SumPerKey(s, beam.ParDo(s, byFish, catches)))
  output: |
    Elm: (cod,7)
    Elm: (eel,1)

typescript:
  names: [combiners.sum]
  code: |
    const catches = [
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ];

    root
      .apply(beam.create(catches))
      .apply(
        beam.groupBy("fish").combining("kilos", combiners.sum, "total"),
      )
      .map(console.log);
  output: |
    { fish: 'cod', total: 7 }
    { fish: 'eel', total: 1 }

kio:
  names: [sumByKey]
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.sumByKey().forEach(console.log);
  output: |
    KV{cod, 7}
    KV{eel, 1}

spark:
  names: [sum]
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches.groupBy("fish").agg(sum("kilos")).show();
  output: |
    +----+----------+
    |fish|sum(kilos)|
    +----+----------+
    | eel|         1|
    | cod|         7|
    +----+----------+
