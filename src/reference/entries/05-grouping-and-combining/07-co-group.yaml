title: Group several collections
summary: Gives each key with its values from every input. A key that one input lacks has an empty list there.
lessons: [co-group-by-key]

java:
  names: [CoGroupByKey.create, KeyedPCollectionTuple.of]
  code: |
    TupleTag<String> skipper = new TupleTag<>();
    TupleTag<Integer> kilos = new TupleTag<>();

    KeyedPCollectionTuple
        .of(skipper, pipeline.apply("Skippers", Create.of(KV.of("Osprey", "Ada"))))
        .and(kilos, pipeline.apply("Landings", Create.of(KV.of("Osprey", 45), KV.of("Petrel", 20))))
        .apply(CoGroupByKey.create())
        .apply(Log.ofElements());
  output: |
    KV{Osprey, [[Ada], [45]]}
    KV{Petrel, [[], [20]]}

python:
  names: [CoGroupByKey]
  code: |
    skippers = p | "Skippers" >> beam.Create([("Osprey", "Ada")])
    landings = p | "Landings" >> beam.Create([("Osprey", 45), ("Petrel", 20)])

    {"skipper": skippers, "kilos": landings} | beam.CoGroupByKey() | beam.Map(print)
  output: |
    ('Osprey', {'skipper': ['Ada'], 'kilos': [45]})
    ('Petrel', {'skipper': [], 'kilos': [20]})

go:
  names: [beam.CoGroupByKey]
  code: |
    func describe(boat string, departures, returns func(*int) bool) string {
    	var out, back int
    	departures(&out)
    	returns(&back)
    	return fmt.Sprintf("%s: %d out, %d back", boat, out, back)
    }

    departures := stats.Count(s, beam.Create(s, "Osprey", "Petrel", "Osprey"))
    returns := stats.Count(s, beam.Create(s, "Osprey"))
    debug.Print(s, beam.ParDo(s, describe, beam.CoGroupByKey(s, departures, returns)))
  output: |
    Elm: Osprey: 2 out, 1 back
    Elm: Petrel: 1 out, 0 back

typescript:
  names: [coGroupBy]
  code: |
    const departures = root.apply(
      beam.withName(
        "out",
        beam.create([{ boat: "Osprey" }, { boat: "Petrel" }]),
      ),
    );
    const returns = root.apply(
      beam.withName("back", beam.create([{ boat: "Osprey" }])),
    );

    beam
      .P({ departures, returns })
      .apply(beam.coGroupBy("boat"))
      .map(function show({ key, values }) {
        console.log(
          key,
          [...values.departures].length,
          [...values.returns].length,
        );
      });
  output: |
    Osprey 1 1
    Petrel 1 0

kio:
  names: [coGroup]
  code: |
    const skippers = kio.parallelize([KV.of("Osprey", "Ada")]);
    const landings = kio.parallelize([
      KV.of("Osprey", 45),
      KV.of("Petrel", 20),
    ]);
    skippers.coGroup(landings).forEach(console.log);
  output: |
    KV{Osprey, ([Ada], [45])}
    KV{Petrel, ([], [20])}
