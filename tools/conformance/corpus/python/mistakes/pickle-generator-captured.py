import apache_beam as beam

tickets = (n for n in range(100))

with beam.Pipeline() as p:
    p | beam.Create(["Ada"]) | beam.Map(lambda name: (name, next(tickets))) | beam.Map(print)
