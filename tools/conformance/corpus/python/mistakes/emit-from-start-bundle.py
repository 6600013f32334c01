import apache_beam as beam


class Header(beam.DoFn):
    def start_bundle(self):
        yield "depth"

    def process(self, n):
        yield n


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Header()) | beam.Map(print)
