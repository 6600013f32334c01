import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["ab", "cd"]) | beam.CombinePerKey(max) | beam.Map(print)
