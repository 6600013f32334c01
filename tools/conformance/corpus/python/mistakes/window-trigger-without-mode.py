import apache_beam as beam
from apache_beam.transforms.trigger import AfterCount, Repeatedly

with beam.Pipeline() as p:
    windows = beam.WindowInto(beam.window.FixedWindows(60), trigger=Repeatedly(AfterCount(1)))
    p | beam.Create([1]) | windows | beam.Map(print)
