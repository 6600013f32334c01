import apache_beam as beam


class Keyed(beam.DoFn):
    def process(self, word):
        return word, 1


with beam.Pipeline() as p:
    p | beam.Create(["kelp"]) | beam.ParDo(Keyed()) | beam.Map(print)
