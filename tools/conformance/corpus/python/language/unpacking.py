import apache_beam as beam


def take_apart(record):
    key, (first, *rest), _, _ = record
    *front, last = key
    yield key, first, rest, front, last
    for index, (a, b) in enumerate(zip(key, rest), 1):
        yield index, a, b
    try:
        one, two = rest
        yield one, two
    except ValueError as error:
        yield f"{type(error).__name__}: {error}"
    x = y = [*rest, *key]
    x.append(0)
    yield y, (*front,), {**{"a": 1}, "b": 2, **{"a": 3}}


with beam.Pipeline() as p:
    records = [("ab", [1, 2, 3], 0, 0), ("c", [4], 0, 0), ("xyz", [5, 6, 7, 8], 0, 0)]
    p | beam.Create(records) | beam.FlatMap(take_apart) | beam.Map(print)
