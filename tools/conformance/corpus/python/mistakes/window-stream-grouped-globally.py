import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions
from apache_beam.testing.test_stream import TestStream

with beam.Pipeline(options=PipelineOptions(streaming=True)) as p:
    stream = TestStream().add_elements([("a", 1)]).advance_watermark_to_infinity()
    p | stream | beam.GroupByKey() | beam.Map(print)
