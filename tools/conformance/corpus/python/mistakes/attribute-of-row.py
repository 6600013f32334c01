import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([beam.Row(port="Oban")]) | beam.Map(lambda row: row.harbour) | beam.Map(print)
