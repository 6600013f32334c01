from dataclasses import dataclass

import apache_beam as beam


@dataclass(frozen=True)
class Port:
    name: str


with beam.Pipeline() as p:
    pairs = p | beam.Create(["Oban", "Oban"]) | beam.Map(lambda name: (Port(name), 1))
    pairs | beam.CombinePerKey(sum) | beam.MapTuple(lambda port, n: print(port.name, n))
