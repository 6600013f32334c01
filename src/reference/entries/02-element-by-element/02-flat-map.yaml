title: Flat map
summary: "Gives any number of outputs for each element: none, one or many."
lessons: [flat-map, kio-transformations]

java:
  names: [FlatMapElements.into, FlatMapElements.via, Flatten.iterables]
  code: |
    pipeline
        .apply(Create.of("heave ho", "belay"))
        .apply(FlatMapElements
            .into(TypeDescriptors.strings())
            .via((String line) -> Arrays.asList(line.split(" "))))
        .apply(Log.ofElements());
  output: |
    belay
    heave
    ho

python:
  names: [FlatMap]
  code: |
    lines = p | beam.Create(["heave ho", "belay"])
    lines | beam.FlatMap(lambda line: line.split()) | beam.Map(print)
  output: |
    belay
    heave
    ho

go:
  names: [beam.Explode]
  note: "`beam.Explode` unpacks slices. A `beam.ParDo` function with an `emit` does both steps at once."
  code: |
    func split(line string) []string {
    	return strings.Fields(line)
    }

    lists := beam.ParDo(s, split, beam.Create(s, "heave ho", "belay"))
    debug.Print(s, beam.Explode(s, lists))
  output: |
    Elm: belay
    Elm: heave
    Elm: ho

typescript:
  names: [flatMap]
  code: |
    root
      .apply(beam.create(["heave ho", "belay"]))
      .flatMap((line) => line.split(" "))
      .map(console.log);
  output: |
    belay
    heave
    ho

kio:
  names: [flatMap]
  code: |
    kio
      .parallelize(["heave ho", "belay"])
      .flatMap((line) => line.split(" "))
      .forEach(console.log);
  output: |
    belay
    heave
    ho
