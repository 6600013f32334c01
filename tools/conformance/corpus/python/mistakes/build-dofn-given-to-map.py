import apache_beam as beam


class Double(beam.DoFn):
    def process(self, n):
        yield n * 2


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(Double()) | beam.Map(print)
