import apache_beam as beam
from apache_beam.transforms.timeutil import TimeDomain
from apache_beam.transforms.userstate import TimerSpec


class Remind(beam.DoFn):
    DUE = TimerSpec("due", TimeDomain.WATERMARK)

    def process(self, pair, due=beam.DoFn.TimerParam(DUE)):
        due.set(10)


with beam.Pipeline() as p:
    p | beam.Create([("a", 1)]) | beam.ParDo(Remind())
