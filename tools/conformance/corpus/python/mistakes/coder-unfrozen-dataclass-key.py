from dataclasses import dataclass

import apache_beam as beam


@dataclass
class Port:
    name: str


with beam.Pipeline() as p:
    pairs = p | beam.Create(["Oban"]) | beam.Map(lambda name: (Port(name), 1))
    pairs | beam.GroupByKey() | beam.MapTuple(lambda port, ones: print(port.name))
