import apache_beam as beam

with beam.Pipeline() as p:
    small, large = p | beam.Create([1, 25]) | beam.Partition(lambda n, count: n // 10, 2)
    small | beam.Map(print)
