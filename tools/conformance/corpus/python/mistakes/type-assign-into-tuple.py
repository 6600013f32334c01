import apache_beam as beam


def reset(pair):
    pair[1] = 0
    return pair


with beam.Pipeline() as p:
    p | beam.Create([("a", 1)]) | beam.Map(reset) | beam.Map(print)
