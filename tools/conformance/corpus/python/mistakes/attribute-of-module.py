import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["a", "a"]) | beam.Count.PerElement() | beam.Map(print)
