import apache_beam as beam


class Returns(beam.DoFn):
    def process(self, n, *args, **kwargs):
        if n == 0:
            return
        if n == 1:
            return [None, (1,)]
        return {"key": 1} if n == 2 else "ab"


with beam.Pipeline() as p:
    numbers = p | beam.Create(range(4))
    numbers | beam.ParDo(Returns()) | beam.Map(print)
    counted = numbers | beam.FlatMap(lambda n: range(n))
    counted | beam.Map(lambda n: None if n else n) | "Show" >> beam.Map(print)

print(sorted([1, 2, 3] | beam.Map(lambda n: n * 2) | beam.Filter(lambda n: n > 2)))
