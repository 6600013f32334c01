import apache_beam as beam
from apache_beam.testing.test_pipeline import TestPipeline
from apache_beam.testing.util import assert_that, equal_to, is_empty

with TestPipeline() as p:
    halves = p | beam.Create([2, 3]) | beam.Map(lambda n: (n, n / 2))
    assert_that(halves, equal_to([(3, 1.5), (2, 1)]))
    assert_that(halves | beam.Filter(lambda pair: pair[0] > 5), is_empty(), label="None large")
print("both hold")
