import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions
from apache_beam.testing.test_stream import TestStream
from apache_beam.transforms import userstate


class Changes(beam.DoFn):
    LAST = userstate.ReadModifyWriteStateSpec("last", beam.coders.VarIntCoder())

    def process(self, reading, last=beam.DoFn.StateParam(LAST)):
        gauge, level = reading
        before = last.read()
        last.write(level)
        if before is not None:
            yield gauge, level - before


stream = TestStream().advance_watermark_to(0)
for second, level in enumerate([0, 5, 3]):
    stream = stream.add_elements([("pier", level)]).advance_watermark_to(second + 1)

with beam.Pipeline(options=PipelineOptions(streaming=True)) as p:
    p | stream.advance_watermark_to_infinity() | beam.ParDo(Changes()) | beam.Map(print)
