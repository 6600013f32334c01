import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(lambda n, w=beam.DoFn.WindowParam: w.begin) | beam.Map(print)
