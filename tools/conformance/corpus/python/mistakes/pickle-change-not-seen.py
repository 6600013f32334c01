import apache_beam as beam


class Collect(beam.DoFn):
    def __init__(self):
        self.seen = []

    def process(self, n):
        self.seen.append(n)


collect = Collect()
with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(collect)
print(collect.seen[0])
