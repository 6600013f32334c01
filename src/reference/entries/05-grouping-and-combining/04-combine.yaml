title: Combine
summary: Makes one result of all the elements. The function also meets its own results, so order and grouping must not matter to it.
lessons: [combine-functions, kio-combinations]

java:
  names: [Combine.globally]
  code: |
    pipeline
        .apply(Create.of(2, 3, 5))
        .apply(Combine.globally((Integer a, Integer b) -> a * b))
        .apply(Log.ofElements());
  output: |
    30

python:
  names: [CombineGlobally]
  code: |
    import math

    ratios = p | beam.Create([2, 3, 5])
    ratios | beam.CombineGlobally(lambda some: math.prod(some)) | beam.Map(print)
  output: |
    30

go:
  names: [beam.Combine]
  code: |
    func multiply(a, b int) int {
    	return a * b
    }

    debug.Print(s, beam.Combine(s, multiply, beam.Create(s, 2, 3, 5)))
  output: |
    Elm: 30

typescript:
  names: [groupGlobally, binaryCombineFn]
  code: |
    const multiply = (a: number, b: number) => a * b;

    root
      .apply(beam.create([{ ratio: 2 }, { ratio: 3 }, { ratio: 5 }]))
      .apply(beam.groupGlobally().combining("ratio", multiply, "product"))
      .map(console.log);
  output: |
    { product: 30 }

kio:
  names: [reduce, fold]
  note: The zero of `fold` enters once for each bundle, so it must change nothing.
  code: |
    const ratios = kio.parallelize([2, 3, 5]);
    ratios.reduce((a, b) => a * b).forEach(console.log);
    ratios.fold(0, (a, b) => a + b).forEach(console.log);
  output: |
    10
    30

spark:
  names: [agg]
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [7], [null]],
      ["kilos"],
    );
    catches.agg(count("kilos"), sum("kilos")).show();
  output: |
    +------------+----------+
    |count(kilos)|sum(kilos)|
    +------------+----------+
    |           3|        22|
    +------------+----------+
