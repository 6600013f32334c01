import apache_beam as beam
from apache_beam.testing.util import assert_that, equal_to

with beam.Pipeline() as p:
    assert_that(p | beam.Create([(1, 2)]), equal_to([[1, 2]]))
