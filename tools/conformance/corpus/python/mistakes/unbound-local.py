import apache_beam as beam


def postage(grams):
    if grams <= 100:
        price = 2
    elif grams <= 500:
        price = 5
    return grams, price


with beam.Pipeline() as p:
    p | beam.Create([50, 900]) | beam.Map(postage) | beam.Map(print)
