import apache_beam as beam


def double(n):
    n * 2


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(double) | beam.Map(lambda n: n + 1) | beam.Map(print)
