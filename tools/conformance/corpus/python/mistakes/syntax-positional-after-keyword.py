import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([1.26]) | beam.Map(lambda n: round(number=n, 1)) | beam.Map(print)
