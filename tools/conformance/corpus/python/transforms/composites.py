import typing

import apache_beam as beam

T = typing.TypeVar("T")


class Show(beam.PTransform):
    class _Print(beam.DoFn):
        def __init__(self, prefix=""):
            super().__init__()
            self.prefix = prefix

        def process(self, element):
            print(self.prefix + str(element))

    def __init__(self, label=None, prefix=""):
        super(Show, self).__init__(label)
        self.prefix = prefix

    def expand(self, elements):
        elements | beam.ParDo(self._Print(prefix=self.prefix))


@beam.typehints.with_input_types(str)
class Lengths(beam.PTransform):
    def measure(self, word):
        return word[0], len(word)

    def expand(self, words):
        return words | beam.Map(self.measure) | beam.CombinePerKey(max)


class Both(beam.PTransform):
    def expand(self, sides):
        return (sides["left"], sides["right"]) | beam.Flatten()


@beam.ptransform_fn
def Scaled(pairs, factor=1, offset=0):
    return pairs | beam.MapTuple(lambda k, v: (k, v * factor + offset))


with beam.Pipeline() as p:
    lengths = p | beam.Create(["sea", "shore", "bay"]) | Lengths()
    lengths | Show(prefix="longest ")
    scaled = lengths | "Scale" >> Scaled(offset=0.5)
    values = beam.Values() | "Sum" >> beam.CombineGlobally(sum)
    {"left": lengths, "right": scaled} | Both() | values | Show("Total")
