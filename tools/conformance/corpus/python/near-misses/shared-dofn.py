import apache_beam as beam


class FirstTime(beam.DoFn):
    def __init__(self):
        self.seen = set()

    def process(self, word):
        if word not in self.seen:
            self.seen.add(word)
            yield word


fn = FirstTime()
with beam.Pipeline() as p:
    p | beam.Create(["a"]) | "One" >> beam.ParDo(fn) | "Two" >> beam.ParDo(fn) | beam.Map(print)
