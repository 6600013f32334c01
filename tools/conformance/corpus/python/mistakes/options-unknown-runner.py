import apache_beam as beam

with beam.Pipeline(runner="LaptopRunner") as p:
    p | beam.Create([1]) | beam.Map(print)
