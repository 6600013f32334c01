from typing import NamedTuple

import apache_beam as beam


class Fare(NamedTuple):
    price: int


def raise_price(fare):
    fare.price += 1
    return fare


with beam.Pipeline() as p:
    p | beam.Create([Fare(3)]) | beam.Map(raise_price) | beam.Map(print)
