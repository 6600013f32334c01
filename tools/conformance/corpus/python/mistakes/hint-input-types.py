import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["a"]) | beam.Map(lambda n: n * 2).with_input_types(int) | beam.Map(print)
