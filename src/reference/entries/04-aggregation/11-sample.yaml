title: Sample
summary: "One list of a few elements, chosen at random: of everything, or of each key."
lessons: [top-and-sample, kio-transformations]

java:
  names: [Sample.fixedSizeGlobally, Sample.fixedSizePerKey, Sample.combineFn]
  compare: shape
  code: |
    pipeline.apply(Create.of(4, 11, 7)).apply(Sample.fixedSizeGlobally(2)).apply(Log.ofElements());
  output: |
    [7, 4]

python:
  names: [Sample.FixedSizeGlobally, Sample.FixedSizePerKey, SampleCombineFn]
  compare: shape
  code: |
    kilos = p | beam.Create([4, 11, 7])
    kilos | beam.combiners.Sample.FixedSizeGlobally(2) | beam.Map(print)
  output: |
    [7, 4]

kio:
  names: [sample, sampleByKey]
  compare: shape
  code: |
    const catches = kio.parallelize([
      KV.of("cod", 4),
      KV.of("eel", 1),
      KV.of("cod", 3),
    ]);
    catches.values().sample(2).forEach(console.log);
    catches.sampleByKey(1).forEach(console.log);
  output: |
    [ 3, 1 ]
    KV{cod, [3]}
    KV{eel, [1]}
