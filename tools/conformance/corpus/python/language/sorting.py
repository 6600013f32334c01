from operator import itemgetter

import apache_beam as beam


def orders(_):
    rows = [("b", 2), ("a", 2), ("C", 10), ("a", 1)]
    yield sorted([10, 9, 1, 2.5]), sorted(["b", "B", "a", "10", "9", "🍓", "Ａ"]), sorted(rows)
    yield sorted(rows, key=itemgetter(1), reverse=True), sorted(rows, key=lambda r: (-r[1], r[0]))
    yield max(rows, key=lambda row: row[1]), min(rows), max([], default=None), list(reversed(rows))
    rows.sort(key=lambda row: row[0].lower())
    yield rows, sorted({"b": 1, "a": 2}), sorted("cab", key=str.upper)
    try:
        sorted([1, "a"])
    except TypeError:
        yield "unlike types have no order"


with beam.Pipeline() as p:
    p | beam.Create([0]) | beam.FlatMap(orders) | beam.Map(print)
