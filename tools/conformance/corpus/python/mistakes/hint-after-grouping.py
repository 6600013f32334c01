import apache_beam as beam


def describe(pair: tuple[str, int]) -> str:
    return f"{pair[0]}: {pair[1]}"


with beam.Pipeline() as p:
    p | beam.Create([("a", 1)]) | beam.GroupByKey() | beam.Map(describe) | beam.Map(print)
