import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([{"a": 1}]) | beam.Map(lambda row: row.items()) | beam.Map(list)
