import apache_beam as beam


def joined(element):
    boat, sides = element
    return f"{boat}: {sorted(sides['crew'])} {list(sides['port'])}"


with beam.Pipeline() as p:
    crew = p | "Crew" >> beam.Create([("Osprey", "Ada"), ("Osprey", "Bo"), ("Limpet", "Cy")])
    ports = p | "Ports" >> beam.Create([("Osprey", "Kelp Bay"), ("Tern", "Seal Rock")])
    {"crew": crew, "port": ports} | beam.CoGroupByKey() | beam.Map(joined) | beam.Map(print)
    (
        (crew, ports)
        | "By position" >> beam.CoGroupByKey()
        | beam.FlatMapTuple(lambda boat, sides: [(n, port) for n in sides[0] for port in sides[1]])
        | "Show" >> beam.Map(print)
    )
