title: Take any few
summary: Keeps a few elements. Which ones is neither fixed nor fairly drawn.
lessons: [top-and-sample, kio-transformations]

java:
  names: [Sample.any]
  compare: shape
  code: |
    pipeline.apply(Create.of(4, 11, 7)).apply(Sample.any(2)).apply(Log.ofElements());
  output: |
    4
    7

python:
  names: [Sample.Any]
  compare: shape
  code: |
    kilos = p | beam.Create([4, 11, 7])
    kilos | beam.combiners.Sample.Any(2) | beam.Map(print)
  output: |
    4
    7

go:
  names: [debug.Head]
  compare: shape
  code: |
    debug.Print(s, debug.Head(s, beam.Create(s, 4, 11, 7), 2))
  output: |
    Elm: 4
    Elm: 7

kio:
  names: [take]
  compare: shape
  code: |
    kio.parallelize([4, 11, 7]).take(2).forEach(console.log);
  output: |
    4
    7

spark:
  names: [limit]
  code: |
    spark.range(100).limit(2).show();
  output: |
    +---+
    | id|
    +---+
    |  0|
    |  1|
    +---+
