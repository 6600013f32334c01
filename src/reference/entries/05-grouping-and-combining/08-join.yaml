title: Join
summary: Pairs each value with every value of its key in another collection. An outer join also keeps the keys without a match.
lessons: [co-group-by-key]

java:
  names: [Join.innerJoin, Join.leftOuterJoin, Join.rightOuterJoin, Join.fullOuterJoin]
  note: "`Join` is in the join library, an extension of the SDK."
  code: |
    PCollection<KV<String, String>> skippers =
        pipeline.apply("Skippers", Create.of(KV.of("Osprey", "Ada")));
    PCollection<KV<String, Integer>> landings =
        pipeline.apply("Landings", Create.of(KV.of("Osprey", 45), KV.of("Petrel", 20)));

    Join.innerJoin(skippers, landings).apply(Log.ofElements());
  output: |
    KV{Osprey, KV{Ada, 45}}

kio:
  names: [join, leftJoin, rightJoin, fullOuterJoin]
  code: |
    const skippers = kio.parallelize([
      KV.of("Osprey", "Ada"),
      KV.of("Limpet", "Bram"),
    ]);
    const landings = kio.parallelize([
      KV.of("Osprey", 45),
      KV.of("Petrel", 20),
    ]);

    skippers.join(landings).forEach((boat) => console.log("inner", boat));
    skippers
      .leftJoin(landings)
      .forEach((boat) => console.log("left", boat));
    skippers
      .rightJoin(landings)
      .forEach((boat) => console.log("right", boat));
    skippers
      .fullOuterJoin(landings)
      .forEach((boat) => console.log("full", boat));
  output: |
    full KV{Limpet, (Bram, null)}
    full KV{Osprey, (Ada, 45)}
    full KV{Petrel, (null, 20)}
    inner KV{Osprey, (Ada, 45)}
    left KV{Limpet, (Bram, null)}
    left KV{Osprey, (Ada, 45)}
    right KV{Osprey, (Ada, 45)}
    right KV{Petrel, (null, 20)}
