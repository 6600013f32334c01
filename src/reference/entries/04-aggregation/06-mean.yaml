title: Mean
summary: The average of all the numbers.
lessons: [mean, kio-combinations, spark-sql]

java:
  names: [Mean.globally, Mean.of]
  note: The mean of no elements is NaN.
  code: |
    pipeline.apply(Create.of(4, 11, 6)).apply(Mean.globally()).apply(Log.ofElements());
  output: |
    7.0

python:
  names: [Mean.Globally, MeanCombineFn]
  note: The mean of no elements is `nan`.
  code: |
    kilos = p | beam.Create([4, 11, 6])
    kilos | beam.combiners.Mean.Globally() | beam.Map(print)
  output: |
    7.0

go:
  names: [stats.Mean]
  code: |
    debug.Print(s, stats.Mean(s, beam.Create(s, 4, 11, 6)))
  output: |
    Elm: 7

typescript:
  names: [combiners.mean]
  code: |
    root
      .apply(beam.create([{ kilos: 4 }, { kilos: 11 }, { kilos: 6 }]))
      .apply(
        beam.groupGlobally().combining("kilos", combiners.mean, "mean"),
      )
      .map(console.log);
  output: |
    { mean: 7 }

kio:
  names: [mean]
  note: The mean of no elements is 0.
  code: |
    kio.parallelize([4, 11, 6]).mean().forEach(console.log);
  output: |
    7.0

spark:
  names: [avg, mean]
  note: Nulls are skipped, and do not count as 0.
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [6], [null]],
      ["kilos"],
    );
    catches.agg(avg("kilos")).show();
  output: |
    +----------+
    |avg(kilos)|
    +----------+
    |       7.0|
    +----------+
