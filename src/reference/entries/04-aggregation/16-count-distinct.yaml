title: Count distinct
summary: Estimates how many different elements there are, in bounded memory. Below the sample's size it is exact.
lessons: [approximate-answers, kio-combinations, spark-count]

java:
  names: [ApproximateUnique.globally, ApproximateUnique.perKey]
  code: |
    pipeline
        .apply(Create.of("gull", "tern", "gull"))
        .apply(ApproximateUnique.globally(16))
        .apply(Log.ofElements());
  output: |
    2

python:
  names: [ApproximateUnique.Globally, ApproximateUnique.PerKey]
  code: |
    birds = p | beam.Create(["gull", "tern", "gull"])
    birds | beam.ApproximateUnique.Globally(size=16) | beam.Map(print)
  output: |
    2

kio:
  names: [countApproxDistinct, countApproxDistinctByKey]
  note: Give a sample size of 16 or more, or the largest error, from 0.01 to 0.5.
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.keys().countApproxDistinct(16).forEach(console.log);
    catches.values().countApproxDistinct(0.05).forEach(console.log);
    catches.countApproxDistinctByKey(16).forEach(console.log);
  output: |
    2
    3
    KV{cod, 2}
    KV{eel, 1}

spark:
  names: [count_distinct, countDistinct]
  note: This count is exact.
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches.agg(count_distinct("fish")).show();
  output: |
    +--------------------+
    |count(DISTINCT fish)|
    +--------------------+
    |                   2|
    +--------------------+
