import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root
    .apply(
      beam.create<unknown>([
        1,
        "1",
        1,
        null,
        null,
        [1, [2]],
        [1, [2]],
        { a: 1 },
        { a: 1 },
        "__proto__",
        true,
      ]),
    )
    .apply(beam.countPerElement())
    .map(console.log);
});
