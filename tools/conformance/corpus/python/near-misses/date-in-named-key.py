import apache_beam as beam
from datetime import date

with beam.Pipeline() as p:
    days = p | beam.Create([1, 1]) | beam.GroupBy(day=lambda n: date(2025, 5, n))
    days | beam.MapTuple(lambda key, ns: print(key.day, list(ns)))
