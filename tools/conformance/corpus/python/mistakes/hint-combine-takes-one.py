import apache_beam as beam


def total(n: int) -> int:
    return sum(n)


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.CombineGlobally(total)
