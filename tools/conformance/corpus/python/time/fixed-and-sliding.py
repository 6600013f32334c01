import apache_beam as beam
from apache_beam import window


def show(total, name, span=beam.DoFn.WindowParam, time=beam.DoFn.TimestampParam):
    print(name, total, span, span.start.to_utc_datetime(), float(span.end), time)


with beam.Pipeline() as p:
    stamped = p | beam.Create([1, 9, 10, 25]) | beam.Map(lambda n: window.TimestampedValue(n, n))
    for name, windows in [("fixed", window.FixedWindows(10, offset=1)), ("sliding", window.SlidingWindows(20, 10))]:
        (
            stamped
            | name >> beam.WindowInto(windows)
            | f"Sum {name}" >> beam.CombineGlobally(sum).without_defaults()
            | f"Show {name}" >> beam.Map(show, name)
        )
