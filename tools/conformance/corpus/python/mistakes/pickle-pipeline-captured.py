import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(lambda n: p | "Inner" >> beam.Create([n]))
