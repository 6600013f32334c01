import apache_beam as beam

with beam.Pipeline() as p:
    for n in p | beam.Create([1]):
        print(n)
