import apache_beam as beam


class Shout(beam.DoFn):
    def process(self, word: str):
        yield word * 2


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Shout()) | beam.Map(print)
