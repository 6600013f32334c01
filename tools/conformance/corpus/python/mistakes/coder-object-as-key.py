import apache_beam as beam


class Port:
    def __init__(self, name):
        self.name = name


with beam.Pipeline() as p:
    pairs = p | beam.Create(["Oban"]) | beam.Map(lambda name: (Port(name), 1))
    pairs | beam.GroupByKey() | beam.MapTuple(lambda port, ones: print(port.name))
