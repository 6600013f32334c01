import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["7"]) | beam.Filter(lambda n: n > 5) | beam.Map(print)
