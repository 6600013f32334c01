import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([4]) | beam.Map(lambda pair: pair[0]) | beam.Map(print)
