"""The coders of the common types."""

from typing import Any, Iterable
from _markers import extendable

@extendable
class Coder:
    """Turns values into bytes and back, and can be extended for a class of your own."""

    def encode(self, value: Any, /) -> bytes:
        """Returns the bytes of a value."""

    def decode(self, encoded: bytes, /) -> Any:
        """Returns the value of some bytes."""

class StrUtf8Coder(Coder):
    """The coder of strings."""

class BytesCoder(Coder):
    """The coder of bytes."""

class VarIntCoder(Coder):
    """The coder of ints."""

class FloatCoder(Coder):
    """The coder of floats."""

class BooleanCoder(Coder):
    """The coder of bools."""

class TimestampCoder(Coder):
    """The coder of timestamps."""

class PickleCoder(Coder):
    """The coder of any value that can be pickled."""

class FastPrimitivesCoder(Coder):
    """The coder of any value, which is quick for the built-in types."""

class IterableCoder(Coder):
    """The coder of lists and other iterables."""

    def __init__(self, elem_coder: Coder) -> None: ...

class TupleCoder(Coder):
    """The coder of tuples, with a coder for each part."""

    def __init__(self, components: Iterable[Coder]) -> None: ...
