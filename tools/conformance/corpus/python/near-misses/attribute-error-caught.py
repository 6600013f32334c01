import apache_beam as beam


def shout(word):
    try:
        return word.upper()
    except AttributeError:
        return "no text"


with beam.Pipeline() as p:
    p | beam.Create(["kelp", 4]) | beam.Map(shout) | beam.Map(print)
