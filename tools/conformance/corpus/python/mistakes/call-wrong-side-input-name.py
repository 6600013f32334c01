import apache_beam as beam


def above(n, floor):
    return n > floor


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Filter(above, limit=0) | beam.Map(print)
