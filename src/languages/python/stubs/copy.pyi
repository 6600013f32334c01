"""Copies of containers and objects."""

from _markers import T

def copy(x: T) -> T:
    """A new container or object that holds the same values."""

def deepcopy(x: T) -> T:
    """A copy that shares nothing changeable with the original."""
