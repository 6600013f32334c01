import apache_beam as beam


class ByLength(beam.PartitionFn):
    def partition_for(self, word, count):
        return min(len(word), count - 1)


def by_letter(word, count, letters):
    return int(word[0] in letters)


with beam.Pipeline() as p:
    words = p | beam.Create(["a", "be", "sea", "shore"])
    for index, part in enumerate(words | beam.Partition(ByLength(), 3)):
        part | f"Tag {index}" >> beam.Map(lambda w: (index, w)) | "Show %d" % index >> beam.Map(print)
    others, chosen = words | beam.Partition(by_letter, 2, letters="ab")
    chosen | beam.Map(str.upper) | beam.Map(print)
