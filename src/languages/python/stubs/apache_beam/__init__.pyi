"""Apache Beam: pipelines that transform collections of data."""

from apache_beam.coders import RowCoder as RowCoder
from apache_beam.pipeline import *
from apache_beam.pvalue import PCollection as PCollection, Row as Row, TaggedOutput as TaggedOutput
from apache_beam.transforms import *
from apache_beam.transforms import (
    combiners as combiners,
    core as core,
    ptransform as ptransform,
    stats as stats,
    timeutil as timeutil,
    trigger as trigger,
    userstate as userstate,
    util as util,
    window as window,
)

__flavour__ = "beam"
