title: Intersect and subtract
summary: Keeps the elements that another collection has too, or those that it lacks.

java:
  names:
    [
      Sets.intersectDistinct,
      Sets.exceptDistinct,
      Sets.unionDistinct,
      Sets.intersectAll,
      Sets.exceptAll,
      Sets.unionAll,
    ]
  code: |
    PCollection<String> cliff = pipeline.apply("Cliff", Create.of("gull", "puffin"));
    PCollection<String> pier = pipeline.apply("Pier", Create.of("gull", "tern"));

    cliff.apply(Sets.intersectDistinct(pier)).apply(Log.ofElements());
  output: |
    gull

kio:
  names: [intersection, subtract]
  code: |
    const cliff = kio.parallelize(["gull", "puffin"]);
    const pier = kio.parallelize(["gull", "tern"]);

    cliff.intersection(pier).forEach((bird) => console.log("both:", bird));
    cliff
      .subtract(pier)
      .forEach((bird) => console.log("cliff only:", bird));
  output: |
    both: gull
    cliff only: puffin
