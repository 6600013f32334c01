import apache_beam as beam

with beam.Pipeline() as p:
    p | "Numbers" | beam.Create([1]) | beam.Map(print)
