import apache_beam as beam


@beam.typehints.with_input_types(int)
class Double(beam.DoFn):
    def process(self, n):
        yield n * 2


with beam.Pipeline() as p:
    p | beam.Create(["a"]) | beam.ParDo(Double()) | beam.Map(print)
