import apache_beam as beam
from apache_beam.transforms.window import GlobalWindows


class Subtotal(beam.DoFn):
    def setup(self):
        self.rate = 2

    def start_bundle(self):
        self.total = 0

    def process(self, n):
        self.total += n * self.rate

    def finish_bundle(self):
        yield GlobalWindows.windowed_value(self.total)


with beam.Pipeline() as p:
    p | beam.Create(range(20)) | beam.ParDo(Subtotal()) | beam.CombineGlobally(sum) | beam.Map(print)
