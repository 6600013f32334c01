import apache_beam as beam


class Tally(beam.DoFn):
    def process(self, n):
        self.total += n
        yield self.total


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Tally()) | beam.Map(print)
