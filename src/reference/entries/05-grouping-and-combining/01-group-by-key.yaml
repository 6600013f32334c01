title: Group by key
summary: Gathers all the values of each key, in no fixed order. To aggregate them, a combine is cheaper.
lessons: [group-by-key, kio-combinations]

java:
  names: [GroupByKey.create]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1), KV.of("cod", 3)))
        .apply(GroupByKey.create())
        .apply(Log.ofElements());
  output: |
    KV{cod, [3, 4]}
    KV{eel, [1]}

python:
  names: [GroupByKey]
  code: |
    catches = p | beam.Create([("cod", 4), ("eel", 1), ("cod", 3)])
    catches | beam.GroupByKey() | beam.Map(print)
  output: |
    ('cod', [3, 4])
    ('eel', [1])

go:
  names: [beam.GroupByKey]
  code: |
    type Catch struct {
    	Fish  string
    	Kilos int
    }

    func byFish(c Catch) (string, int) {
    	return c.Fish, c.Kilos
    }

    catches := beam.Create(s, Catch{"cod", 4}, Catch{"eel", 1}, Catch{"cod", 3})
    debug.Print(s, beam.GroupByKey(s, beam.ParDo(s, byFish, catches)))
  output: |
    Elm: (cod,[3 4])
    Elm: (eel,[1])

typescript:
  names: [groupByKey]
  code: |
    const catches = [
      { key: "cod", value: 4 },
      { key: "eel", value: 1 },
      { key: "cod", value: 3 },
    ];

    root
      .apply(beam.create(catches))
      .apply(groupByKey<string, number>())
      .map(({ key, value }) => console.log(key, [...value]));
  output: |
    cod [ 3, 4 ]
    eel [ 1 ]

kio:
  names: [groupByKey]
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.groupByKey().forEach(console.log);
  output: |
    KV{cod, [3, 4]}
    KV{eel, [1]}
