import apache_beam as beam


def triple(amount: int) -> int:
    return amount * 3


with beam.Pipeline() as p:
    p | beam.Create(["7", "12"]) | beam.Map(triple) | beam.Map(print)
