import apache_beam as beam


def size(word: str) -> int:
    return len(word) / 8


with beam.Pipeline() as p:
    p | beam.Create(["kelp"]) | beam.Map(size) | beam.Map(print)
