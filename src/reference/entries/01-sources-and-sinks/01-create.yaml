title: Create
summary: Makes a collection from values in the program. Their order is not kept.
lessons: [first-pipeline]

java:
  names: [Create.of, Create.empty]
  code: |
    pipeline.apply(Create.of("gull", "tern")).apply(Log.ofElements());
  output: |
    gull
    tern

python:
  names: [Create]
  code: |
    p | beam.Create(["gull", "tern"]) | beam.Map(print)
  output: |
    gull
    tern

go:
  names: [beam.Create, beam.CreateList]
  code: |
    debug.Print(s, beam.Create(s, "gull", "tern"))
  output: |
    Elm: gull
    Elm: tern

typescript:
  names: [create]
  code: |
    root.apply(beam.create(["gull", "tern"])).map(console.log);
  output: |
    gull
    tern

kio:
  names: [parallelize]
  code: |
    kio.parallelize(["gull", "tern"]).forEach(console.log);
  output: |
    gull
    tern

spark:
  names: [createDataFrame]
  code: |
    spark.createDataFrame([{ bird: "gull" }, { bird: "tern" }]).show();
  output: |
    +----+
    |bird|
    +----+
    |gull|
    |tern|
    +----+
