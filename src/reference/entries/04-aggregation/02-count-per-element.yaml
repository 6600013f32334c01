title: Count each element
summary: Gives each distinct element with the number of times that it occurs.
lessons: [count, kio-combinations]

java:
  names: [Count.perElement]
  code: |
    pipeline.apply(Create.of("gull", "tern", "gull")).apply(Count.perElement()).apply(Log.ofElements());
  output: |
    KV{gull, 2}
    KV{tern, 1}

python:
  names: [Count.PerElement]
  code: |
    birds = p | beam.Create(["gull", "tern", "gull"])
    birds | beam.combiners.Count.PerElement() | beam.Map(print)
  output: |
    ('gull', 2)
    ('tern', 1)

go:
  names: [stats.Count]
  code: |
    debug.Print(s, stats.Count(s, beam.Create(s, "gull", "tern", "gull")))
  output: |
    Elm: (gull,2)
    Elm: (tern,1)

typescript:
  names: [countPerElement]
  code: |
    root
      .apply(beam.create(["gull", "tern", "gull"]))
      .apply(beam.countPerElement())
      .map(console.log);
  output: |
    { element: 'gull', count: 2 }
    { element: 'tern', count: 1 }

kio:
  names: [countByValue]
  code: |
    kio
      .parallelize(["gull", "tern", "gull"])
      .countByValue()
      .forEach(console.log);
  output: |
    KV{gull, 2}
    KV{tern, 1}

spark:
  via: groupBy
  note: Group by every column, and count.
  code: |
    const birds = spark.createDataFrame(
      [["gull"], ["tern"], ["gull"]],
      ["bird"],
    );
    birds.groupBy("bird").count().show();
  output: |
    +----+-----+
    |bird|count|
    +----+-----+
    |tern|    1|
    |gull|    2|
    +----+-----+
