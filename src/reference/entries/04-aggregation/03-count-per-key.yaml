title: Count per key
summary: Counts the pairs of each key, whatever their values.
lessons: [count, kio-combinations, spark-count]

java:
  names: [Count.perKey]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 3)))
        .apply(Count.perKey())
        .apply(Log.ofElements());
  output: |
    KV{cod, 2}
    KV{eel, 1}

python:
  names: [Count.PerKey]
  code: |
    catches = p | beam.Create([("cod", 4), ("eel", 1), ("cod", 3)])
    catches | beam.combiners.Count.PerKey() | beam.Map(print)
  output: |
    ('cod', 2)
    ('eel', 1)

go:
  via: stats.Count
  note: Drop the values, and count the keys with `stats.Count`.
  code: |
    type Catch struct {
    	Fish  string
    	Kilos int
    }

    func byFish(c Catch) (string, int) {
    	return c.Fish, c.Kilos
    }

    catches := beam.Create(s, Catch{"cod", 4}, Catch{"eel", 1}, Catch{"cod", 3})
    debug.Print(s, stats.Count(s, beam.DropValue(s, beam.ParDo(s, byFish, catches))))
  output: |
    Elm: (cod,2)
    Elm: (eel,1)

typescript:
  names: [combiners.count]
  code: |
    const catches = [
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ];

    root
      .apply(beam.create(catches))
      .apply(
        beam.groupBy("fish").combining("kilos", combiners.count, "count"),
      )
      .map(console.log);
  output: |
    { fish: 'cod', count: 2 }
    { fish: 'eel', count: 1 }

kio:
  names: [countByKey]
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.countByKey().forEach(console.log);
  output: |
    KV{cod, 2}
    KV{eel, 1}

spark:
  names: [count]
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches.groupBy("fish").agg(count("kilos")).show();
  output: |
    +----+------------+
    |fish|count(kilos)|
    +----+------------+
    | eel|           1|
    | cod|           2|
    +----+------------+
