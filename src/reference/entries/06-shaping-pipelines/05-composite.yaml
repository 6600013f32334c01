title: Composite
summary: Gives several steps one name, so that they can be applied, tested and inspected as one.
lessons: [composites]

java:
  names: [PTransform, PTransform.compose]
  code: |
    static class CountKinds extends PTransform<PCollection<String>, PCollection<Long>> {
      @Override
      public PCollection<Long> expand(PCollection<String> birds) {
        return birds.apply(Distinct.create()).apply(Count.globally());
      }
    }

    pipeline.apply(Create.of("gull", "tern", "gull")).apply(new CountKinds()).apply(Log.ofElements());
  output: |
    2

python:
  names: [PTransform, ptransform_fn]
  code: |
    class CountKinds(beam.PTransform):
        def expand(self, birds):
            return birds | beam.Distinct() | beam.combiners.Count.Globally()

    p | beam.Create(["gull", "tern", "gull"]) | CountKinds() | beam.Map(print)
  output: |
    2

go:
  names: [beam.Scope]
  code: |
    func CountKinds(s beam.Scope, birds beam.PCollection) beam.PCollection {
    	s = s.Scope("CountKinds")
    	return stats.CountElms(s, filter.Distinct(s, birds))
    }

    debug.Print(s, CountKinds(s, beam.Create(s, "gull", "tern", "gull")))
  output: |
    Elm: 2

typescript:
  names: [withName, PTransformClass, AsyncPTransformClass]
  note: Any function of a collection can be applied.
  code: |
    const countKinds = beam.withName(
      "CountKinds",
      (birds: beam.PCollection<string>) =>
        birds.apply(beam.countPerElement()).apply(beam.countGlobally()),
    );

    root
      .apply(beam.create(["gull", "tern", "gull"]))
      .apply(countKinds)
      .map(console.log);
  output: |
    2
