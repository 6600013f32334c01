import apache_beam as beam


class Scale(beam.DoFn):
    def __init__(self, factor):
        self.factor = factor

    def process(self, n):
        yield n * factor


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Scale(3)) | beam.Map(print)
