import apache_beam as beam


class Spread(beam.CombineFn):
    def __init__(self, digits):
        self.digits = digits

    def create_accumulator(self):
        return 0.0, 0, set()

    def add_input(self, accumulator, value):
        total, count, seen = accumulator
        return total + value, count + 1, seen | {value}

    def merge_accumulators(self, accumulators):
        totals, counts, seens = zip(*accumulators)
        return sum(totals), sum(counts), set().union(*seens)

    def extract_output(self, accumulator):
        total, count, seen = accumulator
        return round(total / count, self.digits) if count else float("NaN"), sorted(seen)


def capped(values, cap=100):
    return min(sum(values), cap)


with beam.Pipeline() as p:
    pairs = p | beam.Create([("a", 1), ("a", 2), ("a", 2), ("b", 4)])
    results = (
        pairs | beam.CombinePerKey(Spread(digits=2)),
        pairs | beam.CombinePerKey(capped, cap=4),
        pairs | beam.GroupByKey() | beam.CombineValues(min),
        pairs | beam.Filter(lambda _: False) | beam.Values() | beam.CombineGlobally(Spread(0)),
    )
    results | beam.Flatten() | beam.Map(print)
