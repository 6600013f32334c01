import itertools

import apache_beam as beam


def build(words):
    yield [w.upper() for w in words if w if len(w) > 1], {w: len(w) for w in words}
    yield [(w, c) for w in words for c in w if c != "a"], sorted({len(w) for w in words})
    yield [[c for c in w] for w in words], sum(len(w) for w in words), any(w[0] == "a" for w in words)
    seen = set()
    yield [seen.add(c) or c for c in "".join(words) if c not in seen]
    squares = (n * n for n in itertools.count(1))
    yield next(squares), next(squares), list(itertools.islice(squares, 2))
    for square in squares:
        if square > 30:
            break
    yield square, next(squares), {v: k for k, v in {"a": 1, "b": 1}.items()}


with beam.Pipeline() as p:
    p | beam.Create([["ab", "", "bca"]]) | beam.FlatMap(build) | beam.Map(print)
