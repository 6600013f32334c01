import math
from collections import namedtuple
from dataclasses import dataclass

import apache_beam as beam

Book = namedtuple("Book", "title keys")


@dataclass(frozen=True)
class Port:
    name: str


class Boat:
    def __init__(self, size):
        self.size = size
        self.owner = None

    def sail(self, to):
        return to

    @property
    def double(self):
        print("doubling")
        return self.size * 2


def postage(grams):
    if grams < 100:
        price = 2
    return price


def rename(thing):
    thing.name = "other"


def retitle(book):
    book.title = "other"


def loop(items):
    for item in items:
        pass


def unpack(value):
    first, second = value


def one(n):
    return n


def apply(fn, *args):
    return fn(*args)


def read_size(thing):
    return thing.size


ATTEMPTS = [
    lambda: postage(500),
    lambda: mesage,
    lambda: read_size(Book("Emma", 1)),
    lambda: read_size(None),
    lambda: read_size("text"),
    lambda: read_size({"size": 1}),
    lambda: read_size(2.0),
    lambda: Book("Emma", 1).keys,
    lambda: Boat(1).owner,
    lambda: Boat(1).double,
    lambda: Boat(1).colour,
    lambda: Boat(1).size(),
    lambda: Boat(),
    lambda: Boat(1).sail(),
    lambda: Boat(1).sail(1, 2),
    lambda: one(1, n=2),
    lambda: one(m=2),
    lambda: apply(one, 1, 2),
    lambda: apply(3),
    lambda: rename(Port("Oban")),
    lambda: rename([]),
    lambda: retitle(Book("Emma", 1)),
    lambda: loop(None),
    lambda: unpack(3),
    lambda: unpack("abc"),
    lambda: sorted(5),
]


def attempt(index):
    try:
        return index, ATTEMPTS[index]()
    except (AttributeError, NameError, TypeError, ValueError) as error:
        return index, type(error).__name__, str(error)


try:
    from math import squareroot
except ImportError as error:
    print(type(error).__name__)

if hasattr(beam.Create([1]), "colour"):
    print(math.colour)

for thing in [Boat(3), "text", [], Book("Emma", 1)]:
    print(hasattr(thing, "size"), hasattr(thing, "length"), hasattr(thing, "keys"))

sum = sum([1, 2])
print(sum)

for index in range(len(ATTEMPTS)):
    print(attempt(index))

with beam.Pipeline() as p:
    p | beam.Create([50]) | beam.Map(postage) | beam.Map(print)
