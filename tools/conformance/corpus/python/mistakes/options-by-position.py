import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions

options = PipelineOptions()
with beam.Pipeline(options) as p:
    p | beam.Create([1]) | beam.Map(print)
