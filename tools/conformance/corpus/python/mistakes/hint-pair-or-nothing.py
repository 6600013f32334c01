import apache_beam as beam


def keyed(n):
    if n > 0:
        return "up", n


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(keyed) | beam.GroupByKey()
