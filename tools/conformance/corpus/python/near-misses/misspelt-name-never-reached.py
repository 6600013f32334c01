import apache_beam as beam


def describe(n):
    if n < 0:
        return mesage
    return "fine"


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(describe) | beam.Map(print)
