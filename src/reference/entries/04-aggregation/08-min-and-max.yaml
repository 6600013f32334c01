title: Min and max
summary: The least or the greatest element.
lessons: [min-and-max, kio-combinations, spark-sql]

java:
  names:
    [
      Max.integersGlobally,
      Min.integersGlobally,
      Max.globally,
      Max.longsGlobally,
      Max.doublesGlobally,
      Max.of,
      Max.ofIntegers,
      Max.ofLongs,
      Max.ofDoubles,
      Min.globally,
      Min.longsGlobally,
      Min.doublesGlobally,
      Min.of,
      Min.ofIntegers,
      Min.ofLongs,
      Min.ofDoubles,
    ]
  note: Of no elements, the typed forms give the type's most extreme value.
  code: |
    pipeline.apply(Create.of(4, 11, 7)).apply(Max.integersGlobally()).apply(Log.ofElements());
  output: |
    11

python:
  via: CombineGlobally
  note: Give Python's own `min` or `max` to `CombineGlobally`. Both fail on no elements.
  code: |
    kilos = p | beam.Create([4, 11, 7])
    kilos | beam.CombineGlobally(max) | beam.Map(print)
  output: |
    11

go:
  names: [stats.Max, stats.Min]
  code: |
    debug.Print(s, stats.Max(s, beam.Create(s, 4, 11, 7)))
  output: |
    Elm: 11

typescript:
  names: [combiners.max, combiners.min]
  code: |
    root
      .apply(beam.create([{ kilos: 4 }, { kilos: 11 }, { kilos: 7 }]))
      .apply(
        beam
          .groupGlobally()
          .combining("kilos", combiners.max, "max")
          .combining("kilos", combiners.min, "min"),
      )
      .map(console.log);
  output: |
    { max: 11, min: 4 }

kio:
  names: [max, min]
  note: Of no elements, both give null.
  code: |
    const kilos = kio.parallelize([4, 11, 7]);
    kilos.max().forEach(console.log);
    kilos.min().forEach(console.log);
  output: |
    4
    11

spark:
  names: [max, min]
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [7], [null]],
      ["kilos"],
    );
    catches.agg(max("kilos"), min("kilos")).show();
  output: |
    +----------+----------+
    |max(kilos)|min(kilos)|
    +----------+----------+
    |        11|         4|
    +----------+----------+
