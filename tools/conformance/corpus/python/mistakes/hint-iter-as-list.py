import apache_beam as beam


def share(total, names: list[str]):
    return total


with beam.Pipeline() as p:
    names = p | "Names" >> beam.Create(["Al"])
    p | beam.Create([6]) | beam.Map(share, beam.pvalue.AsIter(names))
