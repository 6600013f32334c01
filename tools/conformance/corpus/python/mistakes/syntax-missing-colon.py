import apache_beam as beam


def double(n)
    return n * 2


with beam.Pipeline() as p:
    p | beam.Create([1, 2]) | beam.Map(double) | beam.Map(print)
