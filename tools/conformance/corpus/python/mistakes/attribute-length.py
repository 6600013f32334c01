import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["kelp"]) | beam.Map(lambda word: word.length) | beam.Map(print)
