title: Partition
summary: Splits a collection into a fixed number of them. Each element goes to exactly one.
lessons: [partition, kio-transformations]

java:
  names: [Partition.of]
  code: |
    PCollectionList<Integer> boats = pipeline
        .apply(Create.of(6, 24, 9))
        .apply(Partition.of(2, (Integer metres, int parts) -> metres < 12 ? 0 : 1));

    boats.get(0).apply("Short", Log.ofElements("short: "));
    boats.get(1).apply("Long", Log.ofElements("long: "));
  output: |
    long: 24
    short: 6
    short: 9

python:
  names: [Partition, PartitionFn]
  code: |
    boats = p | beam.Create([6, 24, 9])
    short, long = boats | beam.Partition(lambda metres, parts: 0 if metres < 12 else 1, 2)

    short | "Short" >> beam.LogElements(prefix="short: ")
    long | "Long" >> beam.LogElements(prefix="long: ")
  output: |
    long: 24
    short: 6
    short: 9

go:
  names: [beam.Partition]
  code: |
    func bySize(metres int) int {
    	if metres < 12 {
    		return 0
    	}
    	return 1
    }

    boats := beam.Partition(s, 2, bySize, beam.Create(s, 6, 24, 9))
    debug.Printf(s, "short: %v", boats[0])
    debug.Printf(s, "long: %v", boats[1])
  output: |
    long: 24
    short: 6
    short: 9

typescript:
  names: [partition]
  code: |
    const boats = root.apply(beam.create([6, 24, 9]));
    const [short, long] = boats.apply(
      beam.partition((metres) => (metres < 12 ? 0 : 1), 2),
    );

    short.map((metres) => console.log("short:", metres));
    long.map((metres) => console.log("long:", metres));
  output: |
    long: 24
    short: 6
    short: 9

kio:
  names: [partitionBy, partition]
  note: "`partition` splits by the elements' hash codes."
  code: |
    const boats = kio.parallelize([6, 24, 9]);

    const [short, long] = boats.partitionBy(2, (metres) =>
      metres < 12 ? 0 : 1,
    );
    short.forEach((metres) => console.log("short:", metres));
    long.forEach((metres) => console.log("long:", metres));

    boats
      .partition(2)
      .get(1)
      .forEach((metres) => console.log("odd:", metres));
  output: |
    long: 24
    odd: 9
    short: 6
    short: 9
