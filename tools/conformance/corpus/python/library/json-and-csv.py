import csv
import json

import apache_beam as beam


def parse(line):
    port, height, note = next(csv.reader([line]))
    try:
        yield {"port": port, "height": json.loads(height), "note": note or None}
    except json.JSONDecodeError:
        yield {"port": port, "bad": True, "tags": ("é", 1.0)}


with beam.Pipeline() as p:
    rows = p | beam.io.ReadFromText("data/tides.csv", skip_header_lines=1) | beam.FlatMap(parse)
    rows | beam.Map(json.dumps) | beam.Map(print)
    rows | beam.Map(lambda row: json.loads(json.dumps(row, sort_keys=True))) | "Again" >> beam.Map(print)

with open("data/tides.csv") as file:
    print([row["note"] for row in csv.DictReader(file)])
