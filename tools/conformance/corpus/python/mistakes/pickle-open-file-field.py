import apache_beam as beam


class Audit(beam.DoFn):
    def __init__(self):
        self.file = open("audit.txt", "w")

    def process(self, event):
        self.file.write(event)


with beam.Pipeline() as p:
    p | beam.Create(["in"]) | beam.ParDo(Audit())
