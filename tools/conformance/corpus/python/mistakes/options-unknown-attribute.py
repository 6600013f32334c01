import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions

options = PipelineOptions(["--floor=3"])
with beam.Pipeline(options=options) as p:
    p | beam.Create([options.floor]) | beam.Map(print)
