import apache_beam as beam

with beam.Pipeline(options={"streaming": True}) as p:
    p | beam.Create([1]) | beam.Map(print)
