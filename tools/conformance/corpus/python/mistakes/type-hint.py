import apache_beam as beam
def twice(n: int) -> int:
    return n * 2
with beam.Pipeline() as p:
    p | beam.Create(["4", "7"]) | beam.Map(twice) | beam.Map(print)
