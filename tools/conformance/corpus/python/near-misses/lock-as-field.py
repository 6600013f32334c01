import threading

import apache_beam as beam


class Guarded(beam.DoFn):
    def __init__(self):
        self.lock = threading.Lock()

    def process(self, n):
        with self.lock:
            yield n


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Guarded()) | beam.Map(print)
