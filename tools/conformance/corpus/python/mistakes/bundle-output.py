import apache_beam as beam


class Hold(beam.DoFn):
    def start_bundle(self):
        self.held = []

    def process(self, n):
        self.held.append(n)

    def finish_bundle(self):
        yield from self.held


with beam.Pipeline() as p:
    p | beam.Create([1, 2, 3]) | beam.ParDo(Hold()) | beam.Map(print)
