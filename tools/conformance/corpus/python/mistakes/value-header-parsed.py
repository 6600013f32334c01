import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["depth", "4"]) | beam.Map(int) | beam.Map(print)
