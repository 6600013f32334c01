import apache_beam as beam
from datetime import date

with beam.Pipeline() as p:
    (
        p
        | beam.Create([("2025-05-01", 3), ("2025-05-01", 9)])
        | beam.MapTuple(lambda day, rain: (date.fromisoformat(day), rain))
        | beam.CombinePerKey(max)
        | beam.Map(print)
    )
