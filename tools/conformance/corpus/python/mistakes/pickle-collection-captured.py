import apache_beam as beam

with beam.Pipeline() as p:
    floors = p | "Floors" >> beam.Create([1])
    p | "Depths" >> beam.Create([2]) | beam.Filter(lambda n: n in floors) | beam.Map(print)
