"""Figures that a pipeline keeps about itself."""

from apache_beam.metrics.metric import *

__flavour__ = "beam"
