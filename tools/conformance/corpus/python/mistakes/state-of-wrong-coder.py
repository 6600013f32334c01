import apache_beam as beam
from apache_beam.transforms.userstate import BagStateSpec


class Hold(beam.DoFn):
    HELD = BagStateSpec("held", beam.coders.StrUtf8Coder())

    def process(self, pair, held=beam.DoFn.StateParam(HELD)):
        held.add(pair[1])


with beam.Pipeline() as p:
    p | beam.Create([("a", 1)]) | beam.ParDo(Hold())
