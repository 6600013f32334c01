import apache_beam as beam

with beam.Pipeline() as p:
    log = open("log.txt", "w")
    p | beam.Create(["a"]) | beam.Map(log.write)
