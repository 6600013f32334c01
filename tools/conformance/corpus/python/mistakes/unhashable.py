import apache_beam as beam

rows = [{"name": "Isla", "age": 9}, {"name": "Isla", "age": 9}]

with beam.Pipeline() as p:
    p | beam.Create(rows) | beam.Distinct() | beam.Map(print)
