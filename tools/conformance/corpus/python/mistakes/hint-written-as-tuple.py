import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(lambda n: ("a", n)).with_output_types((str, int))
