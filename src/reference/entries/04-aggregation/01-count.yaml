title: Count
summary: Counts all the elements. The result is a collection that holds one number.
lessons: [count, kio-combinations, spark-count]

java:
  names: [Count.globally, Count.combineFn]
  code: |
    pipeline.apply(Create.of("gull", "tern", "gull")).apply(Count.globally()).apply(Log.ofElements());
  output: |
    3

python:
  names: [Count.Globally, CountCombineFn]
  code: |
    birds = p | beam.Create(["gull", "tern", "gull"])
    birds | beam.combiners.Count.Globally() | beam.Map(print)
  output: |
    3

go:
  names: [stats.CountElms]
  code: |
    debug.Print(s, stats.CountElms(s, beam.Create(s, "gull", "tern", "gull")))
  output: |
    Elm: 3

typescript:
  names: [countGlobally]
  note: Of no elements it gives nothing, where the others give 0.
  code: |
    root
      .apply(beam.create(["gull", "tern", "gull"]))
      .apply(beam.countGlobally())
      .map(console.log);
  output: |
    3

kio:
  names: [count]
  code: |
    kio.parallelize(["gull", "tern", "gull"]).count().forEach(console.log);
  output: |
    3

spark:
  names: [count, count_if]
  note: '`count("*")` counts rows, and `count("kilos")` only those where it is not null.'
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [7], [null]],
      ["kilos"],
    );
    catches.agg(count("*"), count("kilos")).show();
  output: |
    +--------+------------+
    |count(1)|count(kilos)|
    +--------+------------+
    |       4|           3|
    +--------+------------+
