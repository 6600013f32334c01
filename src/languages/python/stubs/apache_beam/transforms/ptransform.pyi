"""The base of all transforms."""

from abc import abstractmethod
from typing import Any, Callable, Generic, Self
from _markers import Ignored, T, U, extendable

@extendable
class PTransform(Generic[T, U]):
    """A step or several, which you can extend with an `expand` to make a composite."""

    label: str
    """The name that the step gets if `>>` gives it none."""

    def __init__(self, label: str | None = None) -> None: ...
    @abstractmethod
    def expand(self, input_or_inputs: Any, /) -> Any:
        """Applies the transform's steps to its input, and returns their output."""

    def default_label(self) -> str:
        """The name of a transform that was given none."""

    def with_input_types(self, *args: Ignored[Any], **kwargs: Ignored[Any]) -> Self:
        """Declares the type of the elements that go in."""

    def with_output_types(self, *args: Ignored[Any], **kwargs: Ignored[Any]) -> Self:
        """Declares the type of the elements that come out."""

def ptransform_fn(fn: Callable[..., Any]) -> Callable[..., PTransform[Any, Any]]:
    """Makes a composite transform of a function whose first parameter is the input."""
