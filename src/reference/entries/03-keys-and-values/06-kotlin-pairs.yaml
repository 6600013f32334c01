title: Kotlin pairs
summary: Converts between Kotlin's `Pair` and Beam's `KV`. Only a `KV` can be grouped by its key.
lessons: [kio-transformations]

kio:
  names: [toKV, toPair]
  code: |
    const catches = kio.parallelize([Pair.of("cod", 4), Pair.of("cod", 2)]);
    const totals = catches.toKV().sumByKey();
    totals.forEach(console.log);
    totals.toPair().forEach(console.log);
  output: |
    (cod, 6)
    KV{cod, 6}
