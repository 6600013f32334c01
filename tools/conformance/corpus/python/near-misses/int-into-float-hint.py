import apache_beam as beam


def half(n: float) -> float:
    return n / 2


with beam.Pipeline() as p:
    p | beam.Create([3.0, 4.0]) | beam.Map(half) | beam.Map(print)
