import apache_beam as beam


class Wrap(beam.DoFn):
    def process(self, n):
        return {"n": n}


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Wrap()) | beam.Map(print)
