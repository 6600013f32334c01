title: Distinct
summary: Keeps one of each different element, in each window.
lessons: [distinct, kio-transformations]

java:
  names: [Distinct.create, Distinct.withRepresentativeValueFn]
  code: |
    pipeline.apply(Create.of("gull", "tern", "gull")).apply(Distinct.create()).apply(Log.ofElements());
  output: |
    gull
    tern

python:
  names: [Distinct]
  code: |
    birds = p | beam.Create(["gull", "tern", "gull"])
    birds | beam.Distinct() | beam.Map(print)
  output: |
    gull
    tern

go:
  names: [filter.Distinct]
  code: |
    debug.Print(s, filter.Distinct(s, beam.Create(s, "gull", "tern", "gull")))
  output: |
    Elm: gull
    Elm: tern

typescript:
  via: countPerElement
  note: Use `countPerElement`, and drop the counts.
  code: |
    root
      .apply(beam.create(["gull", "tern", "gull"]))
      .apply(beam.countPerElement<string>())
      .map(({ element }) => element)
      .map(console.log);
  output: |
    gull
    tern

kio:
  names: [distinct]
  code: |
    kio
      .parallelize(["gull", "tern", "gull"])
      .distinct()
      .forEach(console.log);
  output: |
    gull
    tern

spark:
  names: [distinct]
  code: |
    spark
      .createDataFrame([["gull"], ["tern"], ["gull"]], ["bird"])
      .distinct()
      .show();
  output: |
    +----+
    |bird|
    +----+
    |tern|
    |gull|
    +----+
