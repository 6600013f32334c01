import apache_beam as beam


class Vector:
    def __init__(self, x, y):
        self.x, self.y = x, y

    def __add__(self, other):
        return Vector(self.x + other.x, self.y + other.y)

    def __radd__(self, other):
        return self if other == 0 else NotImplemented

    def __mul__(self, factor):
        return Vector(self.x * factor, self.y * factor)

    def __iter__(self):
        yield from (self.x, self.y)

    def __getitem__(self, index):
        return tuple(self)[index]

    def __repr__(self):
        return "Vector(%r, %r)" % (self.x, self.y)


with beam.Pipeline() as p:
    (
        p
        | beam.Create([(1, 2), (3, 4.0)])
        | beam.MapTuple(Vector)
        | beam.Map(lambda v: v * 2 + v)
        | beam.CombineGlobally(sum)
        | beam.Map(lambda v: (v, list(v), v[-1]))
        | beam.Map(print)
    )
