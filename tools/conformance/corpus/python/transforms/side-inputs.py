import apache_beam as beam
from apache_beam import pvalue


class Between(beam.DoFn):
    def process(self, word, window=beam.DoFn.WindowParam, low=0, high=float("inf"), note="-"):
        if low <= len(word) <= high:
            yield f"{word} {note} {window}"


with beam.Pipeline() as p:
    words = p | beam.Create(["a", "eel", "haddock", "sole"])
    sample = p | "Sample" >> beam.Create(["sole", "eel", "a", "haddock"])
    mean = sample | beam.Map(len) | beam.combiners.Mean.Globally()
    prices = p | "Prices" >> beam.Create({"eel": 3, "sole": 7.5})

    sizes = words | beam.WithKeys(len) | beam.KvSwap()

    outputs = [
        words | "Long" >> beam.ParDo(Between(), low=pvalue.AsSingleton(mean), note="long"),
        words | "Short" >> beam.ParDo(Between(), low=0, high=pvalue.AsSingleton(mean)),
        words | "Price" >> beam.Map(lambda w, table: (w, table.get(w)), table=pvalue.AsDict(prices)),
        words | "Rank" >> beam.Map(lambda w, ws: sorted(ws).index(w), pvalue.AsIter(sample)),
        sizes | "Pair" >> beam.MapTuple(lambda k, v, by=1, to=0: (k, v + to), to=pvalue.AsSingleton(mean)),
    ]
    for index, output in enumerate(outputs):
        output | f"Show {index}" >> beam.Map(print)
