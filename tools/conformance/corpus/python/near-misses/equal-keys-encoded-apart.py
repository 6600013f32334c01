import apache_beam as beam

with beam.Pipeline() as p:
    pairs = p | beam.Create([(1, "int"), (1.0, "float"), (True, "bool")])
    pairs | beam.GroupByKey() | beam.MapTuple(lambda key, kinds: print(key, sorted(kinds)))
