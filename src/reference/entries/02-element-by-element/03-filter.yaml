title: Filter
summary: Keeps the elements that pass a test.
lessons: [filter, kio-transformations]

java:
  names:
    [
      Filter.by,
      Filter.equal,
      Filter.lessThan,
      Filter.lessThanEq,
      Filter.greaterThan,
      Filter.greaterThanEq,
    ]
  code: |
    pipeline
        .apply(Create.of(4, 11, 7))
        .apply(Filter.by((Integer kilos) -> kilos > 5))
        .apply(Log.ofElements());
  output: |
    7
    11

python:
  names: [Filter]
  code: |
    p | beam.Create([4, 11, 7]) | beam.Filter(lambda kilos: kilos > 5) | beam.Map(print)
  output: |
    7
    11

go:
  names: [filter.Include, filter.Exclude]
  code: |
    func isHeavy(kilos int) bool {
    	return kilos > 5
    }

    debug.Print(s, filter.Include(s, beam.Create(s, 4, 11, 7), isHeavy))
  output: |
    Elm: 7
    Elm: 11

typescript:
  via: flatMap
  note: Use `flatMap`, and return the element or nothing.
  code: |
    root
      .apply(beam.create([4, 11, 7]))
      .flatMap((kilos) => (kilos > 5 ? [kilos] : []))
      .map(console.log);
  output: |
    7
    11

kio:
  names: [filter]
  code: |
    kio
      .parallelize([4, 11, 7])
      .filter((kilos) => kilos > 5)
      .forEach(console.log);
  output: |
    7
    11

spark:
  names: [filter, where]
  note: A row whose test gives null is dropped.
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [7], [null]],
      ["kilos"],
    );
    catches.filter(col("kilos").gt(5)).show();
  output: |
    +-----+
    |kilos|
    +-----+
    |   11|
    |    7|
    +-----+
