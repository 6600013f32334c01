"""Collections, side inputs, tagged outputs and rows."""

from typing import Any, Generic, type_check_only
from _markers import K, T, V, extendable, in_flavour
from apache_beam.pipeline import Pipeline

@in_flavour("beam.PCollection")
@extendable
class PCollection(Generic[T]):
    """Elements in no order, which exist only while the pipeline runs."""

    pipeline: Pipeline
    """The pipeline that the collection belongs to."""

    is_bounded: bool
    """False for a stream, which may never end."""

@type_check_only
class DoOutputsTuple:
    """The outputs of a step, each under its tag as an attribute or an item."""

class _ExceptionOutputs(DoOutputsTuple):
    """The two outputs of a step that catches its exceptions."""

    good: PCollection[Any]
    """The results for the elements that raised nothing."""

    bad: PCollection[Any]
    """Each element that raised, paired with the details of its error."""

@in_flavour("beam.TaggedOutput")
class TaggedOutput:
    """Sends a value to one of the extra outputs that `with_outputs` names."""

    tag: str
    """The output that the element is sent to."""

    value: Any
    """The element that is sent."""

    def __init__(self, tag: str, value: Any) -> None: ...

@in_flavour("beam.Row")
class Row:
    """An element with named fields, such as `Row(fruit="pear", quantity=2)`."""

    def __init__(self, **kwargs: Any) -> None: ...
    def as_dict(self) -> dict[str, Any]:
        """The fields, by name."""

    def _asdict(self) -> dict[str, Any]:
        """The fields by name, as a named tuple gives them."""

class AsSingleton:
    """Passes a collection's only element to a function, as a side input."""

    def __init__(self, pcoll: PCollection[T], default_value: T = ...) -> None: ...

class AsList:
    """Passes all of a collection's elements to a function, as a list."""

    def __init__(self, pcoll: PCollection[T]) -> None: ...

class AsIter:
    """Passes all of a collection's elements to a function, to loop over."""

    def __init__(self, pcoll: PCollection[T]) -> None: ...

class AsDict:
    """Passes pairs whose keys occur once each to a function, as a dict."""

    def __init__(self, pcoll: PCollection[tuple[K, V]]) -> None: ...

class AsMultiMap:
    """Passes pairs to a function, as a mapping from each key to all its values."""

    def __init__(self, pcoll: PCollection[tuple[K, V]]) -> None: ...
