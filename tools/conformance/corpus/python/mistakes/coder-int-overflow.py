import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([2**40]) | beam.Map(lambda n: n * n) | beam.Map(print)
