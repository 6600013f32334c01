title: Combine per key
summary: Makes one result of each key's values. Each bundle combines its own before the shuffle.
lessons: [combine-functions, kio-combinations]

java:
  names: [Combine.perKey, Combine.groupedValues]
  note: "`Combine.groupedValues` is for pairs that are already grouped."
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 3)))
        .apply(Combine.perKey((Integer a, Integer b) -> a + b))
        .apply(Log.ofElements());
  output: |
    KV{cod, 7}
    KV{eel, 1}

python:
  names: [CombinePerKey, CombineValues]
  note: "`CombineValues` is for pairs that are already grouped."
  code: |
    catches = p | beam.Create([("cod", 4), ("eel", 1), ("cod", 3)])
    catches | beam.CombinePerKey(sum) | beam.Map(print)
  output: |
    ('cod', 7)
    ('eel', 1)

go:
  names: [beam.CombinePerKey]
  code: |
    type Catch struct {
    	Fish  string
    	Kilos int
    }

    func byFish(c Catch) (string, int) {
    	return c.Fish, c.Kilos
    }

    func add(a, b int) int {
    	return a + b
    }

    catches := beam.Create(s, Catch{"cod", 4}, Catch{"eel", 1}, Catch{"cod", 3})
    debug.Print(s, beam.CombinePerKey(s, add, beam.ParDo(s, byFish, catches)))
  output: |
    Elm: (cod,7)
    Elm: (eel,1)

typescript:
  names: [combining, combinePerKey]
  code: |
    const catches = [
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ];

    root
      .apply(beam.create(catches))
      .apply(
        beam
          .groupBy("fish")
          .combining("kilos", (a: number, b: number) => a + b, "total"),
      )
      .map(console.log);
  output: |
    { fish: 'cod', total: 7 }
    { fish: 'eel', total: 1 }

kio:
  names: [reduceByKey, foldByKey]
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.reduceByKey((a, b) => a + b).forEach(console.log);
    catches.foldByKey(1, (a, b) => a * b).forEach(console.log);
  output: |
    KV{cod, 7}
    KV{cod, 12}
    KV{eel, 1}
    KV{eel, 1}

spark:
  names: [agg]
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches
      .groupBy("fish")
      .agg(count("*").alias("times"), sum("kilos").alias("total"))
      .show();
  output: |
    +----+-----+-----+
    |fish|times|total|
    +----+-----+-----+
    | eel|    1|    1|
    | cod|    2|    7|
    +----+-----+-----+
