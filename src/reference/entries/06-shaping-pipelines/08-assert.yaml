title: Assert
summary: Fails the run unless a collection holds what is expected, in any order. Change a value to see it fail.
lessons: [testing]

java:
  names: [PAssert.that, PAssert.thatSingleton]
  code: |
    PCollection<String> kinds = pipeline.apply(Create.of("gull", "tern", "gull")).apply(Distinct.create());

    PAssert.that(kinds).containsInAnyOrder("tern", "gull");

python:
  names: [assert_that, equal_to, is_empty, is_not_empty]
  code: |
    from apache_beam.testing.util import assert_that, equal_to

    kinds = p | beam.Create(["gull", "tern", "gull"]) | beam.Distinct()

    assert_that(kinds, equal_to(["tern", "gull"]))

go:
  names:
    [
      passert.Equals,
      passert.EqualsList,
      passert.EqualsFloat,
      passert.AllWithinBounds,
      passert.Count,
      passert.Sum,
      passert.Empty,
      passert.NonEmpty,
      passert.True,
      passert.False,
      passert.Diff,
    ]
  code: |
    kinds := filter.Distinct(s, beam.Create(s, "gull", "tern", "gull"))

    passert.Equals(s, kinds, "tern", "gull")

typescript:
  names: [assertDeepEqual, assertContentsSatisfies]
  code: |
    const shouts = root
      .apply(beam.create(["gull", "tern"]))
      .map((bird) => bird.toUpperCase());

    shouts.apply(assertDeepEqual(["TERN", "GULL"]));
