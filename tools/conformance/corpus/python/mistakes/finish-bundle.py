import apache_beam as beam


class Buffer(beam.DoFn):
    def start_bundle(self):
        self.waiting = []

    def process(self, item):
        self.waiting.append(item)

    def finish_bundle(self):
        for item in self.waiting:
            yield item


with beam.Pipeline() as p:
    p | beam.Create(["crate"]) | beam.ParDo(Buffer()) | beam.Map(print)
