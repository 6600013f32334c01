import apache_beam as beam


def double(n):
    return n * 2


class Unused(beam.DoFn):
    def process(n):
        yield n.lenght


class Keep(beam.DoFn):
    def process(self, n):
        if n > 0:
            yield n
            return
        yield double(n, n)

    def helper():
        return "no self"


def never():
    return totl + double()


print(Keep.helper())

with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.ParDo(Keep("ignored")) | beam.Map(print)
