import apache_beam as beam
from apache_beam.transforms.window import GlobalWindows


class Hold(beam.DoFn):
    def start_bundle(self):
        self.held = []

    def process(self, n):
        self.held.append(n)

    def finish_bundle(self):
        for n in self.held:
            yield GlobalWindows.windowed_value(n)


with beam.Pipeline() as p:
    p | beam.Create([1, 2]) | beam.ParDo(Hold()) | beam.Map(print)
