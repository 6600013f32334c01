import apache_beam as beam

with beam.Pipeline() as p:
    floor = p | "Floor" >> beam.Create([1])
    p | "Depths" >> beam.Create([2]) | beam.Filter(lambda n, low: n > low, floor) | beam.Map(print)
