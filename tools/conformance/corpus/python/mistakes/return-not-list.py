import apache_beam as beam


class Tidy(beam.DoFn):
    def process(self, name):
        return name.strip().title()


with beam.Pipeline() as p:
    p | beam.Create([" ida "]) | beam.ParDo(Tidy()) | beam.Map(print)
