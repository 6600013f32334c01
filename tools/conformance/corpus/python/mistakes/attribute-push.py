import apache_beam as beam


def wrap(n):
    found = []
    found.push(n)
    return found


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(wrap) | beam.Map(print)
