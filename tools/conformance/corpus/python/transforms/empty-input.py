import apache_beam as beam

with beam.Pipeline() as p:
    nothing = p | beam.Create([])
    results = [
        nothing | "Sum" >> beam.CombineGlobally(sum),
        nothing | "No default" >> beam.CombineGlobally(sum).without_defaults(),
        nothing | "Max" >> beam.CombineGlobally(lambda values: max(values, default=None)),
        nothing | "Count" >> beam.combiners.Count.Globally(),
        nothing | "Mean" >> beam.combiners.Mean.Globally(),
        nothing | "Top" >> beam.combiners.Top.Largest(2),
        nothing | "List" >> beam.combiners.ToList(),
        nothing | "Dict" >> beam.combiners.ToDict(),
    ]
    results | beam.Flatten() | beam.Map(print)
