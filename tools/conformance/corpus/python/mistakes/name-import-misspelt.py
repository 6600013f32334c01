import apache_beam as beam
from apache_beam.transforms.window import FixedWindow

with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.WindowInto(FixedWindow(60)) | beam.Map(print)
