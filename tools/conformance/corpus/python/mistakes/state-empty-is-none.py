import apache_beam as beam
from apache_beam.transforms.userstate import ReadModifyWriteStateSpec


class Number(beam.DoFn):
    SEEN = ReadModifyWriteStateSpec("seen", beam.coders.VarIntCoder())

    def process(self, pair, seen=beam.DoFn.StateParam(SEEN)):
        seen.write(seen.read() + 1)
        yield seen.read()


with beam.Pipeline() as p:
    p | beam.Create([("a", 1)]) | beam.ParDo(Number()) | beam.Map(print)
