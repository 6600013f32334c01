import apache_beam as beam

with beam.Pipeline() as p:
    numbers = p | beam.Create([1])
    for factor in (2, 3):
        numbers | "Scale" >> beam.Map(lambda n, by: print(n * by), factor)
