import apache_beam as beam


class Plain:
    pass


class Money:
    def __init__(self, cents):
        self.cents = cents

    def __eq__(self, other):
        if not isinstance(other, Money):
            return NotImplemented
        return self.cents == other.cents

    def __hash__(self):
        return hash(self.cents)

    def __lt__(self, other):
        return self.cents < other.cents


def compare(_):
    yield (1, 2) == (1, 2), [1, 2] == (1, 2), [1, [2]] == [1, [2.0]], {"a": 1} == {"a": True}
    yield 1 == "1", None == 0, "a" != "a", {1, 2} == {2, 1}, (1, "b") < (1, "c"), [2] > [1, 9]
    yield Plain() == Plain(), Money(5) == Money(5), Money(5) != Money(6), Money(5) == 5
    yield (1, 2) in [(1, 2)], 1.0 in {1}, "ab" in "cabin", 3 not in range(3), "k" in {"k": None}
    yield len({Money(1), Money(1)}), max([Money(2), Money(9)]).cents, 1 < 2 < 2, 0 <= len("a") < 2
    same = []
    other = same
    yield same is other, same is list(), same == [], same is not None


with beam.Pipeline() as p:
    p | beam.Create([None]) | beam.FlatMap(compare) | beam.Map(print)
