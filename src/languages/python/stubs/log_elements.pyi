"""The printing helper of the Beam Katas."""

from apache_beam.transforms.util import LogElements as LogElements
