import apache_beam as beam

with beam.Pipeline() as p:
    floors = p | "Floors" >> beam.Create([1, 2])
    depths = p | "Depths" >> beam.Create([3])
    depths | beam.Filter(lambda n, low: n > low, beam.pvalue.AsSingleton(floors)) | beam.Map(print)
