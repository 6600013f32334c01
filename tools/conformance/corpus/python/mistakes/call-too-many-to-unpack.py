import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([("a", 1, 2)]) | beam.MapTuple(lambda key, n: n) | beam.Map(print)
