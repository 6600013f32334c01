import apache_beam as beam


def postage(grams):
    if grams <= 100:
        price = 2
    return price


with beam.Pipeline() as p:
    p | beam.Create([50]) | beam.Map(postage) | beam.Map(print)
