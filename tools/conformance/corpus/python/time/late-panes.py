import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions
from apache_beam.testing.test_stream import TestStream
from apache_beam.transforms.trigger import AccumulationMode, AfterCount, AfterWatermark
from apache_beam.utils.windowed_value import PaneInfoTiming

stream = (
    TestStream()
    .add_elements([("a", 1), ("a", 2)], event_timestamp=1)
    .advance_watermark_to(11)
    .add_elements([("a", 4)], event_timestamp=2)
    .advance_watermark_to(12)
    .advance_watermark_to_infinity()
)


def show(pair, pane=beam.DoFn.PaneInfoParam):
    print(sorted(pair[1]), PaneInfoTiming.to_string(pane.timing), pane.index)


with beam.Pipeline(options=PipelineOptions(streaming=True)) as p:
    (
        p
        | stream
        | beam.WindowInto(
            beam.window.FixedWindows(10),
            trigger=AfterWatermark(late=AfterCount(1)),
            accumulation_mode=AccumulationMode.ACCUMULATING,
            allowed_lateness=60,
        )
        | beam.GroupByKey()
        | beam.Map(show)
    )
