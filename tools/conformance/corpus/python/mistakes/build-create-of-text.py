import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create("kelp") | beam.Map(print)
