import apache_beam as beam

with beam.Pipeline() as p:
    numbers = p | beam.Create([1, 2])
        numbers | beam.Map(print)
