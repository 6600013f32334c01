import apache_beam as beam


def half(n) -> int:
    return n / 2


def is_large(n: float) -> bool:
    return n > 2


with beam.Pipeline() as p:
    numbers = p | beam.Create([2, 3])
    halves = numbers | beam.Map(half)
    halves | beam.combiners.Count.PerElement() | "Counts" >> beam.Map(print)
    numbers | "Side" >> beam.Map(print, beam.pvalue.AsList(halves))
    numbers | beam.Filter(is_large) | beam.Reshuffle() | "Large" >> beam.Map(print)
