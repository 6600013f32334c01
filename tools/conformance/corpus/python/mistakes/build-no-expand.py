import apache_beam as beam


class Double(beam.PTransform):
    def process(self, numbers):
        return numbers


with beam.Pipeline() as p:
    p | beam.Create([1]) | Double()
