"""Coders, which turn elements into bytes and back."""

from _markers import extendable
from apache_beam.coders.coders import *

@extendable
class RowCoder(Coder):
    """The coder of named tuples and rows."""

class registry:
    """Knows which coder each class has."""

    @staticmethod
    def register_coder(typehint_type: type, typehint_coder_class: type[Coder]) -> None:
        """Gives a class its coder, so that instances which encode alike are one key."""
