import apache_beam as beam


def per_head(bill: int) -> int:
    return bill / 4


with beam.Pipeline() as p:
    p | beam.Create([10, 30]) | beam.Map(per_head) | beam.Reshuffle() | beam.Map(print)
