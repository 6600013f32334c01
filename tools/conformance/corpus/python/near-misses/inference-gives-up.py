import apache_beam as beam


def text(value: str):
    return "ran"


def checked(n):
    if n < 0:
        raise ValueError(n)
    return n


def parts(line):
    return len(line.split(sep=","))


with beam.Pipeline() as p:
    numbers = p | beam.Create([1])
    numbers | beam.Map(checked) | "A" >> beam.Map(text) | "Show A" >> beam.Map(print)
    numbers | beam.Map(lambda n, k: n * k, 2) | "B" >> beam.Map(text) | "Show B" >> beam.Map(print)
    numbers | beam.CombineGlobally(sum) | "C" >> beam.Map(text) | "Show C" >> beam.Map(print)
    numbers | beam.Map(str) | beam.Map(parts) | "D" >> beam.Map(text) | "Show D" >> beam.Map(print)
