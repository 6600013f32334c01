import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([{"port": "Oban"}]) | beam.Map(lambda row: row.port) | beam.Map(print)
