import apache_beam as beam

with beam.Pipeline() as p:
    parts = p | beam.Create([1]) | beam.FlatMap(lambda n: [n]).with_outputs("odd", main="even")
    parts.large | beam.Map(print)
