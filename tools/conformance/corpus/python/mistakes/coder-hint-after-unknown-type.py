import json

import apache_beam as beam


def double(n: int) -> int:
    return n * 2


with beam.Pipeline() as p:
    p | beam.Create(['"ab"']) | beam.Map(lambda text: json.loads(text)) | beam.Map(double) | beam.Map(print)
