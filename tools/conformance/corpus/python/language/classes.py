import apache_beam as beam


class Vessel:
    """Anything that floats."""

    kind = "vessel"
    LIMIT = 2 * 5

    def __init__(self, name, knots=LIMIT):
        self.name = name
        self._knots = knots

    @property
    def knots(self):
        return self._knots

    @knots.setter
    def knots(self, value):
        self._knots = min(value, self.LIMIT)

    @staticmethod
    def to_kmh(knots):
        return knots * 1.852

    @classmethod
    def unnamed(cls):
        return cls("?")

    def describe(self, loud=False):
        def decorate(text):
            return f"{self.kind} {text}"

        return decorate(self.name.upper() if loud else self.name)

    def __str__(self):
        return f"<{self.describe()}>"

    def __repr__(self):
        return f"{self.__class__.__name__}({self.name!r})"


class Ferry(Vessel):
    kind = "ferry"

    def __init__(self, name, seats=12):
        self.seats = seats
        super().__init__(name, knots=seats // 2)

    def describe(self, loud=False):
        return super().describe(loud) + f" for {self.seats}"


class Tug(Vessel):
    def describe(self, loud=False):
        return Vessel.describe(self, loud=True)


def inspect(boat):
    before = boat.knots
    boat.knots += 100
    yield str(boat), [boat], before, boat.knots, boat.to_kmh(10), boat.describe(loud=True)
    yield isinstance(boat, Ferry), boat.unnamed(), hasattr(boat, "seats"), Tug("t").describe()


with beam.Pipeline() as p:
    p | beam.Create(["Osprey"]) | beam.Map(Ferry) | beam.FlatMap(inspect) | beam.Map(print)

print(Vessel("raft"), list(map(Vessel.describe, [Vessel("punt")])), Tug.unnamed().knots)
