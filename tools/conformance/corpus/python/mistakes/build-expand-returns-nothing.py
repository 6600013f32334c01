import apache_beam as beam


class Double(beam.PTransform):
    def expand(self, numbers):
        numbers | beam.Map(lambda n: n * 2)


with beam.Pipeline() as p:
    p | beam.Create([1]) | Double() | beam.Map(print)
