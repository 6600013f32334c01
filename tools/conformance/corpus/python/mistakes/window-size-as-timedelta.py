from datetime import timedelta

import apache_beam as beam

with beam.Pipeline() as p:
    minutes = beam.window.FixedWindows(timedelta(minutes=1))
    p | beam.Create([1]) | beam.WindowInto(minutes) | beam.Map(print)
