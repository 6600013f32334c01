import apache_beam as beam


def parse(text):
    try:
        n = int(text)
    except ValueError:
        pass
    return n


with beam.Pipeline() as p:
    p | beam.Create(["ten"]) | beam.Map(parse) | beam.Map(print)
