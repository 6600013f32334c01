import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["60"]) | beam.Map(lambda at: beam.window.TimestampedValue(at, at)) | beam.Map(print)
