title: Group by
summary: Groups whole elements by a field or a function, with no pairs made first.
lessons: [group-by-key, kio-combinations, spark-sql]

python:
  names: [GroupBy]
  code: |
    fish = p | beam.Create(["cod", "tuna", "eel"])
    fish | beam.GroupBy(lambda name: len(name)) | beam.Map(print)
  output: |
    (3, ['eel', 'cod'])
    (4, ['tuna'])

typescript:
  names: [groupBy]
  code: |
    root
      .apply(beam.create(["cod", "tuna", "eel"]))
      .apply(beam.groupBy((name: string) => name.length))
      .map(({ key, value }) => console.log(key, [...value]));
  output: |
    3 [ 'eel', 'cod' ]
    4 [ 'tuna' ]

kio:
  names: [groupBy]
  code: |
    kio
      .parallelize(["cod", "tuna", "eel"])
      .groupBy((name) => name.length)
      .forEach(console.log);
  output: |
    KV{3, [eel, cod]}
    KV{4, [tuna]}

spark:
  names: [groupBy]
  note: Groups have no rows to show until they are aggregated. Null keys form one group.
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches.groupBy("fish").sum("kilos").show();
  output: |
    +----+----------+
    |fish|sum(kilos)|
    +----+----------+
    | eel|         1|
    | cod|         7|
    +----+----------+
