import apache_beam as beam

with beam.Pipeline() as p:
    words = p | beam.Create(["kelp"])
    word | beam.Map(print)
