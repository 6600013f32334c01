import apache_beam as beam
from apache_beam.transforms import combiners

with beam.Pipeline() as p:
    numbers = p | beam.Create([3, 10, 9, 3])
    pairs = numbers | beam.WithKeys(lambda n: n % 2 == 0)
    transforms = {
        "count": combiners.Count.Globally(),
        "mean": combiners.Mean.Globally(),
        "each": combiners.Count.PerElement(),
        "top": combiners.Top.Of(2, key=str),
        "least": combiners.Top.Smallest(3),
        "set": combiners.ToSet(),
        "distinct": beam.Distinct(),
        "both": beam.CombineGlobally(combiners.SingleInputTupleCombineFn(min, combiners.MeanCombineFn())),
        "any": beam.CombineGlobally(any),
    }
    for name, transform in transforms.items():
        numbers | name >> transform | f"Show {name}" >> beam.Map(lambda x, n: print(n, x), name)
    pairs | "Means" >> combiners.Mean.PerKey() | "Show means" >> beam.Map(print)
    pairs | combiners.Top.LargestPerKey(1) | beam.KvSwap() | beam.ToString.Kvs() | beam.Map(print)
