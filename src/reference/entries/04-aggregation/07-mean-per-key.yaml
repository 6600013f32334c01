title: Mean per key
summary: The average of each key's values.
lessons: [mean, kio-combinations, spark-sql]

java:
  names: [Mean.perKey]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 3)))
        .apply(Mean.perKey())
        .apply(Log.ofElements());
  output: |
    KV{cod, 3.5}
    KV{eel, 1.0}

python:
  names: [Mean.PerKey]
  code: |
    catches = p | beam.Create([("cod", 4), ("eel", 1), ("cod", 3)])
    catches | beam.combiners.Mean.PerKey() | beam.Map(print)
  output: |
    ('cod', 3.5)
    ('eel', 1.0)

go:
  names: [stats.MeanPerKey]
  code: |
    type Catch struct {
    	Fish  string
    	Kilos int
    }

    func byFish(c Catch) (string, int) {
    	return c.Fish, c.Kilos
    }

    catches := beam.Create(s, Catch{"cod", 4}, Catch{"eel", 1}, Catch{"cod", 3})
    debug.Print(s, stats.MeanPerKey(s, beam.ParDo(s, byFish, catches)))
  output: |
    Elm: (cod,3.5)
    Elm: (eel,1)

typescript:
  names: [combiners.mean]
  code: |
    const catches = [
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ];

    root
      .apply(beam.create(catches))
      .apply(
        beam.groupBy("fish").combining("kilos", combiners.mean, "mean"),
      )
      .map(console.log);
  output: |
    { fish: 'cod', mean: 3.5 }
    { fish: 'eel', mean: 1 }

kio:
  names: [meanByKey]
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.meanByKey().forEach(console.log);
  output: |
    KV{cod, 3.5}
    KV{eel, 1.0}

spark:
  names: [avg]
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches.groupBy("fish").agg(avg("kilos")).show();
  output: |
    +----+----------+
    |fish|avg(kilos)|
    +----+----------+
    | eel|       1.0|
    | cod|       3.5|
    +----+----------+
