import apache_beam as beam

with beam.Pipeline() as p:
    pairs = p | beam.Create([(["a", "b"], 1), (["a", "b"], 2)])
    pairs | beam.GroupByKey() | beam.MapTuple(lambda key, ns: print(key, sorted(ns)))
