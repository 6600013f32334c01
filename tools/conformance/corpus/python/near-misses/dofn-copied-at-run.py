import apache_beam as beam


class Scale(beam.DoFn):
    factor = 1

    def process(self, n, seen):
        seen.append(n)
        yield n * self.factor


with beam.Pipeline() as p:
    scale, seen = Scale(), []
    p | beam.Create([2]) | beam.ParDo(scale, seen) | beam.Map(print)
    scale.factor = 5
print(seen)
