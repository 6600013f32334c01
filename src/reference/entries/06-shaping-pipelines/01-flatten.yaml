title: Flatten
summary: Merges collections of one type into one, repeats included.
lessons: [branch-and-flatten, kio-combinations]

java:
  names: [Flatten.pCollections, Flatten.with]
  code: |
    PCollection<String> cliff = pipeline.apply("Cliff", Create.of("gull", "puffin"));
    PCollection<String> pier = pipeline.apply("Pier", Create.of("gull"));

    PCollectionList.of(cliff).and(pier).apply(Flatten.pCollections()).apply(Log.ofElements());
  output: |
    gull
    gull
    puffin

python:
  names: [Flatten, FlattenWith]
  code: |
    cliff = p | "Cliff" >> beam.Create(["gull", "puffin"])
    pier = p | "Pier" >> beam.Create(["gull"])

    (cliff, pier) | beam.Flatten() | beam.Map(print)
  output: |
    gull
    gull
    puffin

go:
  names: [beam.Flatten]
  code: |
    cliff := beam.Create(s, "gull", "puffin")
    pier := beam.Create(s, "gull")

    debug.Print(s, beam.Flatten(s, cliff, pier))
  output: |
    Elm: gull
    Elm: gull
    Elm: puffin

typescript:
  names: [flatten]
  code: |
    const cliff = root.apply(
      beam.withName("cliff", beam.create(["gull", "puffin"])),
    );
    const pier = root.apply(beam.withName("pier", beam.create(["gull"])));

    beam.P([cliff, pier]).apply(beam.flatten()).map(console.log);
  output: |
    gull
    gull
    puffin

kio:
  names: [union, and, flatten]
  note: "`and` only makes a list of collections, for `flatten` to merge."
  code: |
    const cliff = kio.parallelize(["gull", "puffin"]);
    const pier = kio.parallelize(["gull"]);

    cliff.union(pier).forEach(console.log);
    cliff.and(pier).flatten().count().forEach(console.log);
  output: |
    3
    gull
    gull
    puffin
