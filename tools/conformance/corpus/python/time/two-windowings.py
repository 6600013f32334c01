import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions
from apache_beam.testing.test_stream import TestStream
from apache_beam.transforms.window import FixedWindows, TimestampedValue

stream = (
    TestStream()
    .add_elements([TimestampedValue(("a", 1), 1), TimestampedValue(("a", 2), 12)])
    .advance_watermark_to(10)
    .add_elements([("a", 4)], event_timestamp=15)
    .advance_watermark_to(30)
    .add_elements([("a", 8)])
    .advance_watermark_to_infinity()
)

with beam.Pipeline(options=PipelineOptions(streaming=True)) as p:
    (
        p
        | stream
        | "Tens" >> beam.WindowInto(FixedWindows(10))
        | beam.CombinePerKey(sum)
        | "Thirties" >> beam.WindowInto(FixedWindows(30))
        | beam.CombinePerKey(max)
        | beam.Map(lambda pair, span=beam.DoFn.WindowParam: print(pair, span))
    )
