import apache_beam as beam
from typing import NamedTuple


class Catch(NamedTuple):
    kind: str
    kilos: int


with beam.Pipeline() as p:
    p | beam.Create([Catch("cod", 3)]) | beam.GroupByKey()
