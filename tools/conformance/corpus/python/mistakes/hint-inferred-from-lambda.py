import apache_beam as beam


def double(n: int) -> int:
    return n * 2


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(lambda n: str(n)) | beam.Map(double) | beam.Map(print)
