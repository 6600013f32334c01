import collections
import dataclasses
from enum import Enum
from typing import List, NamedTuple, Optional

import apache_beam as beam

Point = collections.namedtuple("Point", "x y")


class Catch(NamedTuple):
    fish: str
    length: int
    count: Optional[int] = None

    def is_big(self):
        return self.length > 30


@dataclasses.dataclass(order=True)
class Crate:
    weight: float
    labels: List[str] = dataclasses.field(default_factory=list)


class Tide(Enum):
    LOW = 1
    HIGH = 2


def records(_):
    point = Point(y=2, x=1)
    yield point, point._replace(x=5), point._asdict(), point == (1, 2), Point(**{"y": 0, "x": 9})
    cod = Catch("cod", length=40)
    yield cod, cod.length, cod.count, cod.is_big(), cod[0], len(cod), Catch(*cod)
    crate = Crate(2.0)
    crate.labels.append("ice")
    yield crate, Crate(1), crate > Crate(1), crate == Crate(2, ["ice"]), dataclasses.asdict(crate)
    yield Tide.LOW, str(Tide.HIGH), Tide(2).name, Tide["LOW"].value, list(Tide), Tide(1) is Tide.LOW


with beam.Pipeline() as p:
    p | beam.Create([0]) | beam.FlatMap(records) | beam.Map(print)
