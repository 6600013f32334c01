import apache_beam as beam
from apache_beam.pvalue import TaggedOutput


class Sort(beam.DoFn):
    ODD = "odd"

    def process(self, n):
        if n % 2:
            yield TaggedOutput(self.ODD, n)
        if n > 3:
            yield TaggedOutput("big", n)
        yield n * 1.0


with beam.Pipeline() as p:
    numbers = p | beam.Create([1, 2, 5])
    results = numbers | beam.ParDo(Sort()).with_outputs(Sort.ODD, "big", main="every")
    results[Sort.ODD] | "Odd" >> beam.LogElements(prefix="odd ")
    results.big | "Big" >> beam.LogElements(prefix="big ")
    results.every | "Every" >> beam.LogElements()
    main, odd, _ = numbers | "Again" >> beam.ParDo(Sort()).with_outputs("odd", "big", main="m")
    (main, odd) | beam.Flatten() | beam.CombineGlobally(sum) | beam.Map(print)
