import re

import apache_beam as beam

with beam.Pipeline() as p:
    lines = p | beam.Create(["no digits"])
    lines | beam.Map(lambda line: re.search(r"\d+", line).group()) | beam.Map(print)
