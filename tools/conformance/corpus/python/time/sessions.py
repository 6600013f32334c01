import apache_beam as beam
from apache_beam.transforms.window import Sessions, TimestampCombiner, TimestampedValue

with beam.Pipeline() as p:
    (
        p
        | beam.Create([("ada", 0), ("ada", 8), ("ada", 4), ("ada", 13), ("bo", 2.5)])
        | beam.Map(lambda visit: TimestampedValue(visit, visit[1]))
        | beam.WindowInto(Sessions(gap_size=5), timestamp_combiner=TimestampCombiner.OUTPUT_AT_EARLIEST)
        | beam.combiners.Count.PerKey()
        | beam.LogElements(with_timestamp=True, with_window=True)
    )
