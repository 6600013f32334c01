"""The transforms, windows and triggers."""

from apache_beam.transforms.core import *
from apache_beam.transforms.ptransform import *
from apache_beam.transforms.stats import *
from apache_beam.transforms.timeutil import *
from apache_beam.transforms.util import *
