import apache_beam as beam


class Boat:
    def __init__(self, name):
        self.name = name


with beam.Pipeline() as p:
    pairs = p | beam.Create(["Tern"]) | beam.Map(lambda name: ("Oban", Boat(name)))
    pairs | beam.GroupByKey() | beam.MapTuple(lambda port, boats: print([b.name for b in boats]))
