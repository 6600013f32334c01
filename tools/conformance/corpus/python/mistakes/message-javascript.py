import apache_beam as beam


class Double(beam.DoFn):
    def Process(self, n):  # Beam calls process, in lower case.
        yield n * 2


with beam.Pipeline() as p:
    p | beam.Create([4]) | beam.ParDo(Double()) | beam.Map(print)
