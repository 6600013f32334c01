export const text = `import apache_beam as beam

with beam.Pipeline() as p:
    words = p | beam.Create(["to", "be", "or", "not", "to", "be"])
    words | beam.combiners.Count.PerElement() | beam.Map(print)
`;

export const equivalent = `import beam, { print } from "beam/python";

const p = beam.Pipeline();

p.apply(beam.Create(["to", "be", "or", "not", "to", "be"]))
  .apply(beam.combiners.Count.PerElement())
  .apply(beam.Map(print));

p.run();
`;
