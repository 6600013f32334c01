import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.io.ReadFromText("data/absent.txt") | beam.Map(print)
