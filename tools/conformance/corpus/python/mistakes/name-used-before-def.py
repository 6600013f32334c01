import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(double) | beam.Map(print)


def double(n):
    return n * 2
