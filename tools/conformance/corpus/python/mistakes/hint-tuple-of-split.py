import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["a,b"]) | beam.Map(lambda line: tuple(line.split(","))) | beam.GroupByKey()
