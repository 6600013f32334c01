"""Transforms that read and write files."""

from apache_beam.io.textio import *
