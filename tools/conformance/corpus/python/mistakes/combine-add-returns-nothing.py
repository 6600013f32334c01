import apache_beam as beam


class Gather(beam.CombineFn):
    def create_accumulator(self):
        return []

    def add_input(self, found, n):
        found.append(n)

    def merge_accumulators(self, lists):
        return [n for found in lists for n in found]

    def extract_output(self, found):
        return sorted(found)


with beam.Pipeline() as p:
    p | beam.Create([1]) | beam.CombineGlobally(Gather()) | beam.Map(print)
