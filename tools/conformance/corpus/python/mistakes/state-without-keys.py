import apache_beam as beam
from apache_beam.transforms.userstate import CombiningValueStateSpec


class Tally(beam.DoFn):
    TOTAL = CombiningValueStateSpec("total", sum)

    def process(self, n, total=beam.DoFn.StateParam(TOTAL)):
        total.add(n)
        yield total.read()


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Tally()) | beam.Map(print)
