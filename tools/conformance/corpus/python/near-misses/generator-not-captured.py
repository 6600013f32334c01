import apache_beam as beam

tickets = (n for n in range(3))
first = next(tickets)

with beam.Pipeline() as p:
    p | beam.Create(["Ada"]) | beam.Map(lambda name: (name, first)) | beam.Map(print)
