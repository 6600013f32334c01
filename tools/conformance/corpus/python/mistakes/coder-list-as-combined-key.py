import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([["a", "b"]]) | beam.combiners.Count.PerElement() | beam.Map(print)
