import apache_beam as beam


def keyed(word: str) -> tuple[str, int]:
    return word, {"one": 1}.get(word)


with beam.Pipeline() as p:
    p | beam.Create(["two"]) | beam.Map(keyed) | beam.GroupByKey() | beam.Map(print)
