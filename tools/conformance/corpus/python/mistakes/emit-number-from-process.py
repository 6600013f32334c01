import apache_beam as beam


class Double(beam.DoFn):
    def process(self, n):
        return n * 2


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Double()) | beam.Map(print)
