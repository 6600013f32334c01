import apache_beam as beam


def label(n: int) -> str:
    return str(n)


def double(n: int) -> int:
    return n * 2


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(label) | beam.Map(double) | beam.Map(print)
