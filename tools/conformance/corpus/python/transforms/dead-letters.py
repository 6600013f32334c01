import apache_beam as beam

with beam.Pipeline() as p:
    good, bad = p | beam.Create(["1", "x", "0"]) | beam.Map(lambda s: 6 // int(s)).with_exception_handling()
    good | beam.Map(print)
    bad | beam.MapTuple(lambda text, error: (text, error[0].__name__, error[1])) | "Bad" >> beam.Map(print)
