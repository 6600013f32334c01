import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["apple", "pear"]) | beam.Filter(lambda fruit: fruit.startsWith("a")) | beam.Map(print)
