title: Approximate quantiles
summary: Finds values that split the elements evenly, in bounded memory.
lessons: [approximate-answers, kio-combinations]

java:
  names: [ApproximateQuantiles.globally, ApproximateQuantiles.perKey]
  note: The least and the greatest are among them, so 3 gives the median between those two.
  code: |
    pipeline
        .apply(Create.of(4, 9, 2, 7, 95, 5, 3, 8, 6))
        .apply(ApproximateQuantiles.globally(3))
        .apply(Log.ofElements());
  output: |
    [2, 6, 95]

python:
  names: [ApproximateQuantiles.Globally, ApproximateQuantiles.PerKey]
  note: The least and the greatest are among them, so 3 gives the median between those two.
  code: |
    waits = p | beam.Create([4, 9, 2, 7, 95, 5, 3, 8, 6])
    waits | beam.ApproximateQuantiles.Globally(3) | beam.Map(print)
  output: |
    [2, 6, 95]

go:
  names: [stats.ApproximateQuantiles]
  note: The least and the greatest are left out, so 2 gives the median alone.
  code: |
    func less(a, b int) bool {
    	return a < b
    }

    waits := beam.Create(s, 4, 9, 2, 7, 95, 5, 3, 8, 6)
    debug.Print(s, stats.ApproximateQuantiles(s, waits, less, stats.Opts{K: 100, NumQuantiles: 2}))
  output: |
    Elm: [6]

kio:
  names: [approximateQuantiles, approximateQuantilesByKey]
  code: |
    const waits = kio.parallelize([4, 9, 2, 7, 95, 5, 3, 8, 6]);
    waits.approximateQuantiles(3).forEach(console.log);
    waits
      .keyBy((wait) => (wait % 2 === 0 ? "even" : "odd"))
      .approximateQuantilesByKey(2)
      .forEach(console.log);
  output: |
    [ 2, 6, 95 ]
    KV{even, [2, 8]}
    KV{odd, [3, 95]}
