import apache_beam as beam


def split(text):
    yield text.split(), text.split(" "), text.split(","), text.split(",", 1), text.split(None, 1)
    yield text.rsplit(",", maxsplit=1), text.partition(","), text.splitlines(), text.split(sep="a")
    yield text.strip(), text.strip(" ,a"), text.lstrip(), text.rstrip(", ")


with beam.Pipeline() as p:
    p | beam.Create(["", " a  b ", "a,b,,", ",a", "a\tb\nc\r\n"]) | beam.FlatMap(split) | beam.Map(print)
