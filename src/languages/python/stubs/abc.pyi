"""Abstract base classes, which change nothing in a run here."""

from _markers import syntax

@syntax
class ABC:
    """The base of a class that is only meant to be extended."""
