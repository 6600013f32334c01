import apache_beam as beam


def named(row):
    row["name"] = "Isla"
    return row


with beam.Pipeline() as p:
    p | beam.Create([{"age": 9}]) | beam.Map(named) | beam.Map(print)
