import apache_beam as beam


def keyed(line: str) -> tuple[str, int]:
    port, boats = line.split(",")
    return port, boats


with beam.Pipeline() as p:
    p | beam.Create(["Oban,4"]) | beam.Map(keyed) | beam.GroupByKey() | beam.Map(print)
