export const text = `import apache_beam as beam

with beam.Pipeline() as p:
    words = p | beam.Create(["to", "be", "or", "not", "to", "be"])
    words | beam.combiners.Count.PerElement() | beam.Map(print)
`;
