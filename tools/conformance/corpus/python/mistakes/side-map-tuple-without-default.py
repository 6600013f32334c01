import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([("a", 2)]) | beam.MapTuple(lambda key, n, rate: n * rate, 3)
