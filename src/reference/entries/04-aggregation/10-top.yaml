title: Top
summary: "One list of the largest or the smallest few, in order: of everything, or of each key."
lessons: [top-and-sample, kio-transformations]

java:
  names:
    [
      Top.largest,
      Top.smallest,
      Top.of,
      Top.largestPerKey,
      Top.smallestPerKey,
      Top.perKey,
      Top.combineFn,
    ]
  code: |
    pipeline.apply(Create.of(4, 11, 7)).apply(Top.largest(2)).apply(Log.ofElements());
  output: |
    [11, 7]

python:
  names:
    [
      Top.Largest,
      Top.Smallest,
      Top.Of,
      Top.LargestPerKey,
      Top.SmallestPerKey,
      Top.PerKey,
      TopCombineFn,
    ]
  code: |
    kilos = p | beam.Create([4, 11, 7])
    kilos | beam.combiners.Top.Largest(2) | beam.Map(print)
  output: |
    [11, 7]

go:
  names: [top.Largest, top.Smallest, top.LargestPerKey, top.SmallestPerKey]
  code: |
    func less(a, b int) bool {
    	return a < b
    }

    debug.Print(s, top.Largest(s, beam.Create(s, 4, 11, 7), 2, less))
  output: |
    Elm: [11 7]

kio:
  names: [top, topByKey]
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.values().top(2).forEach(console.log);
    catches.topByKey(1).forEach(console.log);
  output: |
    [ 4, 3 ]
    KV{cod, [4]}
    KV{eel, [1]}

spark:
  names: [orderBy, sort, asc, desc]
  note: A table can be sorted, which a collection cannot. Then `limit` keeps its first rows.
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [7], [null]],
      ["kilos"],
    );
    catches.orderBy(desc("kilos")).limit(2).show();
  output: |
    +-----+
    |kilos|
    +-----+
    |   11|
    |    7|
    +-----+
