import apache_beam as beam

other = beam.Pipeline()
with beam.Pipeline() as p:
    both = (p | beam.Create([1]), other | beam.Create([2])) | beam.Flatten()
    both | beam.Map(print)
