import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(lambda n: beam.pvalue.TaggedOutput(n % 2, n)).with_outputs()
