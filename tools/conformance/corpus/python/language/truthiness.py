import apache_beam as beam


class Basket:
    def __init__(self, *items):
        self.items = items

    def __len__(self):
        return len(self.items)

    def __repr__(self):
        return f"Basket{self.items}"


def judge(index):
    values = [0, 0.0, "", "0", [], [0], (), {}, {"a": 0}, set(), None, Basket(), Basket(1), -1]
    value = values[index]
    return value, "yes" if value else "no", not value, value or "other", value and "both"


with beam.Pipeline() as p:
    p | beam.Create(range(14)) | beam.Map(judge) | beam.Map(print)
    lists = p | "Lists" >> beam.Create([[], [0], [[]]])
    lists | beam.Filter(lambda items: items) | "Show" >> beam.Map(print)
