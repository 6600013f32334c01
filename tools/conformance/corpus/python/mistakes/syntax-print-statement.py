import apache_beam as beam


def show(word):
    print word


with beam.Pipeline() as p:
    p | beam.Create(["kelp"]) | beam.Map(show)
