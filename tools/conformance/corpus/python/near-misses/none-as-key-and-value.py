import apache_beam as beam

with beam.Pipeline() as p:
    pairs = p | beam.Create([(None, None), (None, None)])
    pairs | beam.GroupByKey() | beam.MapTuple(lambda key, values: print(key, list(values)))
