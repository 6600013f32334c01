import apache_beam as beam


@beam.typehints.with_input_types(str)
class Lengths(beam.PTransform):
    def expand(self, words):
        return words | beam.Map(lambda word: word * 2)


with beam.Pipeline() as p:
    p | beam.Create([1]) | Lengths() | beam.Map(print)
