import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["Oban"]) | beam.Map(lambda line: line.split(",")[1]) | beam.Map(print)
