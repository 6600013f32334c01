import apache_beam as beam


class Evens(beam.DoFn):
    def process(self, n):
        if n % 2 == 0:
            return [n]


with beam.Pipeline() as p:
    p | beam.Create([1, 2]) | beam.ParDo(Evens()) | beam.Map(print)
