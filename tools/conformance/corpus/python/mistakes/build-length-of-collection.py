import apache_beam as beam

with beam.Pipeline() as p:
    print(len(p | beam.Create([1])))
