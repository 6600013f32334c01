import apache_beam as beam
from apache_beam.transforms.trigger import AccumulationMode, AfterCount

with beam.Pipeline() as p:
    windows = beam.WindowInto(
        beam.window.FixedWindows(60),
        trigger=AfterCount(1),
        accumulation_mode=AccumulationMode.DISCARDING,
    )
    p | beam.Create([("a", 1)]) | windows | beam.GroupByKey() | beam.Map(print)
