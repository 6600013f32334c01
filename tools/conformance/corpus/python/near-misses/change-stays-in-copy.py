import apache_beam as beam


class Tally(beam.DoFn):
    def __init__(self):
        self.seen = 0

    def process(self, n):
        self.seen += 1


tally = Tally()
with beam.Pipeline() as p:
    p | beam.Create([1, 2]) | beam.ParDo(tally)
print(tally.seen)
