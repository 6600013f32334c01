import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions


def twice(n: int):
    return n * 2


with beam.Pipeline(options=PipelineOptions(pipeline_type_check=False)) as p:
    p | beam.Create(["4"]) | beam.Map(twice) | beam.Map(print)
