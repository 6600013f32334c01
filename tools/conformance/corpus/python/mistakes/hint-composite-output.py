import apache_beam as beam


class Label(beam.PTransform):
    def expand(self, numbers: beam.PCollection[int]) -> beam.PCollection[str]:
        return numbers | beam.Map(lambda n: n + 1)


with beam.Pipeline() as p:
    p | beam.Create([1]) | Label()
