import apache_beam as beam


def scale(n: int, factor: int) -> int:
    return n * factor


with beam.Pipeline() as p:
    p | beam.Create([2]) | beam.Map(scale, "3") | beam.Map(print)
