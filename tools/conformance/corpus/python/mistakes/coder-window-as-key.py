import apache_beam as beam


def by_window(n, window=beam.DoFn.WindowParam):
    return window, n


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.Map(by_window) | beam.GroupByKey()
