export const text = `import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(["to", "be", "or", "not", "to", "be"]))
    .apply(beam.countPerElement())
    .map(console.log);
});
`;
