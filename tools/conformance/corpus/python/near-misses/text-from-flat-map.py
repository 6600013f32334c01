import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["kelp"]) | beam.FlatMap(lambda word: word.upper()) | beam.Map(print)
