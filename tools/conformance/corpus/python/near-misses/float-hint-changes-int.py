import apache_beam as beam


def keyed(n: int) -> tuple[str, float]:
    return "a", n


with beam.Pipeline() as p:
    p | beam.Create([3]) | beam.Map(keyed) | beam.GroupByKey() | beam.MapTuple(lambda k, ns: print(k, list(ns)))
