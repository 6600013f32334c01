import apache_beam as beam

with beam.Pipeline() as p:
    pairs = p | beam.Create(["a b"]) | beam.Map(lambda line: (line, (w for w in line.split())))
    pairs | beam.GroupByKey() | beam.Keys() | beam.Map(print)
