title: Print
summary: "Shows the elements. Printing the collection itself does not: they exist only while the pipeline runs."
lessons: [first-pipeline, no-order]

java:
  names: [Log.ofElements]
  note: "`Log` is the helper of Beam's katas, and no part of the SDK."
  code: |
    pipeline.apply(Create.of("gull", "tern")).apply(Log.ofElements("seen: "));
  output: |
    seen: gull
    seen: tern

python:
  names: [LogElements]
  code: |
    p | beam.Create(["gull", "tern"]) | beam.LogElements(prefix="seen: ")
  output: |
    seen: gull
    seen: tern

go:
  names: [debug.Printf, debug.Print, debug.Discard]
  code: |
    debug.Printf(s, "seen: %v", beam.Create(s, "gull", "tern"))
  output: |
    seen: gull
    seen: tern

typescript:
  via: map
  note: Map the elements through `console.log`.
  code: |
    root
      .apply(beam.create(["gull", "tern"]))
      .map((bird) => console.log("seen:", bird));
  output: |
    seen: gull
    seen: tern

kio:
  names: [forEach]
  code: |
    kio
      .parallelize(["gull", "tern"])
      .forEach((bird) => console.log("seen:", bird));
  output: |
    seen: gull
    seen: tern

spark:
  names: [show, collect, first]
  note: Each of these runs the query.
  code: |
    const birds = spark.createDataFrame([
      { bird: "gull" },
      { bird: "tern" },
    ]);
    birds.show();
    console.log(birds.collect().length);
  output: |
    +----+
    |bird|
    +----+
    |gull|
    |tern|
    +----+
    2
