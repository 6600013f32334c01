title: Sum
summary: Adds up all the numbers.
lessons: [sum, kio-combinations, spark-sql]

java:
  names:
    [
      Sum.integersGlobally,
      Sum.longsGlobally,
      Sum.doublesGlobally,
      Sum.ofIntegers,
      Sum.ofLongs,
      Sum.ofDoubles,
    ]
  code: |
    pipeline.apply(Create.of(4, 11, 7)).apply(Sum.integersGlobally()).apply(Log.ofElements());
  output: |
    22

python:
  via: CombineGlobally
  note: Give Python's own `sum` to `CombineGlobally`.
  code: |
    kilos = p | beam.Create([4, 11, 7])
    kilos | beam.CombineGlobally(sum) | beam.Map(print)
  output: |
    22

go:
  names: [stats.Sum]
  note: Of no elements it gives nothing.
  code: |
    debug.Print(s, stats.Sum(s, beam.Create(s, 4, 11, 7)))
  output: |
    Elm: 22

typescript:
  names: [combiners.sum]
  code: |
    root
      .apply(beam.create([{ kilos: 4 }, { kilos: 11 }, { kilos: 7 }]))
      .apply(
        beam.groupGlobally().combining("kilos", combiners.sum, "sum"),
      )
      .map(console.log);
  output: |
    { sum: 22 }

kio:
  names: [sum]
  code: |
    kio.parallelize([4, 11, 7]).sum().forEach(console.log);
  output: |
    22

spark:
  names: [sum, sum_distinct]
  note: Nulls are skipped. The sum of no values is null, not 0.
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [7], [null]],
      ["kilos"],
    );
    catches.agg(sum("kilos")).show();
  output: |
    +----------+
    |sum(kilos)|
    +----------+
    |        22|
    +----------+
