import apache_beam as beam


def is_even(n: int) -> bool:
    return n % 2 == 0


with beam.Pipeline() as p:
    p | beam.Create(["2"]) | beam.Filter(is_even) | beam.Map(print)
