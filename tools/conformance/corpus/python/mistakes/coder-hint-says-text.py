import apache_beam as beam


def size(word: str) -> str:
    return len(word)


with beam.Pipeline() as p:
    p | beam.Create(["kelp"]) | beam.Map(size) | beam.Reshuffle() | beam.Map(print)
