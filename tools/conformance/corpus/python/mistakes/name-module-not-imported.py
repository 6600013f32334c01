import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create(["a b"]) | beam.FlatMap(lambda line: re.findall(r"\w+", line)) | beam.Map(print)
