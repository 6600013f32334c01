title: Map
summary: Gives exactly one output for each element.
lessons: [map, kio-transformations]

java:
  names: [MapElements.into, MapElements.via]
  code: |
    pipeline
        .apply(Create.of("gull", "puffin"))
        .apply(MapElements.into(TypeDescriptors.integers()).via((String bird) -> bird.length()))
        .apply(Log.ofElements());
  output: |
    4
    6

python:
  names: [Map, Select]
  code: |
    p | beam.Create(["gull", "puffin"]) | beam.Map(len) | beam.Map(print)
  output: |
    4
    6

go:
  via: beam.ParDo
  note: Use `beam.ParDo` with a function that returns one value.
  code: |
    func length(bird string) int {
    	return len(bird)
    }

    debug.Print(s, beam.ParDo(s, length, beam.Create(s, "gull", "puffin")))
  output: |
    Elm: 4
    Elm: 6

typescript:
  names: [map]
  code: |
    root
      .apply(beam.create(["gull", "puffin"]))
      .map((bird) => bird.length)
      .map(console.log);
  output: |
    4
    6

kio:
  names: [map]
  code: |
    kio
      .parallelize(["gull", "puffin"])
      .map((bird) => bird.length)
      .forEach(console.log);
  output: |
    4
    6

spark:
  names: [select, selectExpr, withColumn, withColumnRenamed, drop]
  code: |
    const birds = spark.createDataFrame([
      { bird: "gull" },
      { bird: "puffin" },
    ]);
    birds.select("bird", length("bird").alias("letters")).show();
  output: |
    +------+-------+
    |  bird|letters|
    +------+-------+
    |  gull|      4|
    |puffin|      6|
    +------+-------+
