import apache_beam as beam


def build(numbers):
    for factor in (2, 3):
        numbers |= f"Times {factor}" >> beam.Map(lambda n: n * factor)
    return numbers


def run():
    with beam.Pipeline() as p:
        return build(p | beam.Create([1, 5])) | beam.Map(print)


run()
