import apache_beam as beam

total = 0


def add(n):
    total += n
    return total


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(add) | beam.Map(print)
