import apache_beam as beam

with beam.Pipeline() as p:
    extremes = beam.combiners.TupleCombineFn(min, max).with_common_input()
    p | beam.Create([4, 9, 2]) | beam.CombineGlobally(extremes) | beam.Map(print)
