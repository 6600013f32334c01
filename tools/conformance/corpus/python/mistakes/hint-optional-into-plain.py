from typing import Optional

import apache_beam as beam


def parse(text: str) -> Optional[int]:
    return int(text) if text.isdigit() else None


def shout(word: str) -> str:
    return word * 2


with beam.Pipeline() as p:
    p | beam.Create(["4"]) | beam.Map(parse) | beam.Map(shout) | beam.Map(print)
