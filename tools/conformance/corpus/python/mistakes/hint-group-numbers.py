import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([1, 2]) | beam.GroupByKey() | beam.Map(print)
