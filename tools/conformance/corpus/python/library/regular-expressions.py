import re

import apache_beam as beam

PAIR = re.compile(r"(?P<key>\w+)=(\d+)?")


def search(text):
    yield re.findall(r"[\w']+", text), re.split(r"\W+", text), re.split(r"(,)\s*", text, maxsplit=1)
    yield PAIR.findall(text), re.sub(r"(\w)=(\d)", r"\2:\1", text), bool(re.match("É", text, re.I))
    yield re.sub(r"\d+", lambda m: str(int(m.group()) * 2), text), re.fullmatch(r"\d*", text) is None
    if found := PAIR.search(text):
        yield found.group("key"), found.groups(), found.span(), found[0], found.groupdict()


with beam.Pipeline() as p:
    p | beam.Create(["été=12, b=, it's", "🍓 x=7", ""]) | beam.FlatMap(search) | beam.Map(print)
