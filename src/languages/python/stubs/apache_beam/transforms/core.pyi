"""The core transforms, and the classes that hold your code for them."""

from abc import abstractmethod
from typing import Any, Callable, Final, Iterable, Self
from _markers import Ignored, K, Opaque, Option, PassedOn, T, U, V, extendable
from apache_beam.pipeline import Pipeline
from apache_beam.pvalue import AsSingleton, DoOutputsTuple, PCollection, Row, _ExceptionOutputs
from apache_beam.transforms.ptransform import PTransform as PTransform
from apache_beam.transforms.trigger import TriggerFn
from apache_beam.transforms.userstate import RuntimeTimer, StateSpec, TimerSpec
from apache_beam.transforms.window import (
    GlobalWindows as GlobalWindows,
    SlidingWindows as SlidingWindows,
    TimestampCombiner as TimestampCombiner,
    TimestampedValue as TimestampedValue,
)
from apache_beam.transforms.window import IntervalWindow, WindowFn
from apache_beam.utils.timestamp import Duration, Timestamp
from apache_beam.utils.windowed_value import PaneInfo, WindowedValue

@extendable
class DoFn:
    """The code of a `ParDo`: extend it and define `process`."""

    ElementParam: Final[Any]
    """As a parameter's default, gives the element at hand."""

    TimestampParam: Final[Timestamp]
    """As a parameter's default, gives the element's event time."""

    WindowParam: Final[IntervalWindow]
    """As a parameter's default, gives the element's window."""

    PaneInfoParam: Final[PaneInfo]
    """As a parameter's default, tells which firing of its window the element came from."""

    KeyParam: Final[Any]
    """As a parameter's default, gives the key of the element or timer at hand."""

    DynamicTimerTagParam: Final[str]
    """As a parameter's default, gives the tag that the firing timer was set with."""

    @staticmethod
    def StateParam(state_spec: StateSpec) -> Any:
        """As a parameter's default, opens the state of the key and window at hand."""

    @staticmethod
    def TimerParam(timer_spec: TimerSpec) -> RuntimeTimer:
        """As a parameter's default, opens the timer of the key and window at hand."""

    @abstractmethod
    def process(self, element: Any, /, *args: Any) -> Iterable[Any] | None:
        """Yields the outputs for one element: none, one or many."""

    def setup(self) -> None:
        """Prepares what is costly to make, before the first bundle."""

    def start_bundle(self) -> None:
        """Runs before each bundle of elements."""

    def finish_bundle(self) -> Iterable[WindowedValue] | None:
        """Runs after each bundle, and may yield windowed values."""

    def teardown(self) -> None:
        """Releases what `setup` made, after the last bundle."""

    def with_input_types(self, *args: Ignored[Any], **kwargs: Ignored[Any]) -> Self:
        """Declares the type of the elements that go in."""

    def with_output_types(self, *args: Ignored[Any], **kwargs: Ignored[Any]) -> Self:
        """Declares the type of the elements that come out."""

@extendable
class CombineFn:
    """Reduces many values to one, in parts that are merged in any order."""

    @abstractmethod
    def create_accumulator(self, *args: Any) -> Any:
        """Returns an accumulator that holds nothing yet."""

    @abstractmethod
    def add_input(self, mutable_accumulator: Any, element: Any, /, *args: Any) -> Any:
        """Returns the accumulator with one more value in it."""

    @abstractmethod
    def merge_accumulators(self, accumulators: Iterable[Any], /, *args: Any) -> Any:
        """Returns one accumulator that holds all that these do."""

    @abstractmethod
    def extract_output(self, accumulator: Any, /, *args: Any) -> Any:
        """Returns the result for a finished accumulator."""

    def setup(self, *args: Any) -> None:
        """Runs once, before any value is combined."""

    def teardown(self, *args: Any) -> None:
        """Runs once, after the last value is combined."""

@extendable
class PartitionFn:
    """The function of a `Partition`, as a class to extend."""

    @abstractmethod
    def partition_for(self, element: Any, num_partitions: int, /, *args: Any) -> int:
        """Returns the index of the element's partition, counted from 0."""

class Create(PTransform[None, T]):
    """Starts a pipeline from values in memory."""

    def __init__(self, values: Iterable[T], reshuffle: Ignored[bool] = True) -> None: ...

class Impulse(PTransform[None, bytes]):
    """Starts a pipeline with one empty element, to set a function going."""

class ParDo(PTransform[T, U]):
    """Calls a DoFn for each element, and emits all that it yields."""

    def __init__(
        self, fn: DoFn | Callable[[T], Iterable[U]], *args: PassedOn, **kwargs: PassedOn
    ) -> None: ...
    def with_outputs(self, *tags: str, main: str | None = None) -> PTransform[T, DoOutputsTuple]:
        """Gives the step an extra output for each tag."""

    def with_exception_handling(
        self,
        main_tag: Option[str] = "good",
        dead_letter_tag: Option[str] = "bad",
        *,
        exc_class: type = Exception,
    ) -> PTransform[T, _ExceptionOutputs]:
        """Sends each element that raises to a second output, so that the run goes on."""

def Map(fn: Callable[[T], U], *args: PassedOn, **kwargs: PassedOn) -> ParDo[T, U]:
    """Turns each element into exactly one: the function's result."""

def MapTuple(fn: Callable[..., U], *args: PassedOn, **kwargs: PassedOn) -> ParDo[Any, U]:
    """Like `Map`, with each part of a tuple as an argument of its own."""

def FlatMap(
    fn: Callable[[T], Iterable[U]] = ..., *args: PassedOn, **kwargs: PassedOn
) -> ParDo[T, U]:
    """Turns each element into any number: all that the function returns or yields."""

def FlatMapTuple(
    fn: Callable[..., Iterable[U]], *args: PassedOn, **kwargs: PassedOn
) -> ParDo[Any, U]:
    """Like `FlatMap`, with each part of a tuple as an argument of its own."""

def Filter(fn: Callable[[T], Any], *args: PassedOn, **kwargs: PassedOn) -> ParDo[T, T]:
    """Keeps the elements for which the function returns something true."""

class CombineGlobally(PTransform[T, U]):
    """Combines all the elements into one, with a function that may also get its own results."""

    def __init__(
        self, fn: CombineFn | Callable[[Iterable[T]], U], *args: PassedOn, **kwargs: PassedOn
    ) -> None: ...
    def with_defaults(self, has_defaults: bool = True) -> Self:
        """Says whether empty input gives a result."""

    def without_defaults(self) -> Self:
        """Emits nothing for empty input, as any window but the global one requires."""

    def as_singleton_view(self) -> Opaque[PTransform[T, AsSingleton]]:
        """Gives the result as a side input."""

    def with_fanout(self, fanout: int, /) -> Self:
        """Spreads the work over more workers, and changes no result."""

class CombinePerKey(PTransform[tuple[K, V], tuple[K, U]]):
    """Combines the values of each key into one."""

    def __init__(
        self, fn: CombineFn | Callable[[Iterable[V]], U], *args: PassedOn, **kwargs: PassedOn
    ) -> None: ...
    def with_hot_key_fanout(self, fanout: Any, /) -> Self:
        """Spreads a busy key's work over more workers, and changes no result."""

class CombineValues(PTransform[tuple[K, Iterable[V]], tuple[K, U]]):
    """Combines the values of pairs that are already grouped."""

    def __init__(
        self, fn: CombineFn | Callable[[Iterable[V]], U], *args: PassedOn, **kwargs: PassedOn
    ) -> None: ...

class GroupByKey(PTransform[tuple[K, V], tuple[K, Iterable[V]]]):
    """Pairs each key with all its values, in no fixed order."""

class GroupBy(PTransform[T, Any]):
    """Groups whole elements by some of their fields, or by functions of them."""

    def __init__(self, *fields: Any, **kwargs: Any) -> None: ...
    def aggregate_field(self, field: Any, combine_fn: Any, dest: str) -> Self:
        """Combines a field of each group's elements into the field `dest` of the result."""

class Select(PTransform[T, Row]):
    """Makes a `Row` of some fields or functions of each element."""

    def __init__(self, *args: Any, **kwargs: Any) -> None: ...

class Flatten(PTransform[T, T]):
    """Merges a tuple of collections into one."""

    def __init__(self, *, pipeline: Ignored[Pipeline | None] = None) -> None: ...

class FlattenWith(PTransform[T, T]):
    """Merges a collection with others, in the middle of a chain."""

    def __init__(self, *others: PCollection[T] | PTransform[None, T]) -> None: ...

class Partition(PTransform[T, T]):
    """Splits a collection into `n`, by the index that the function gives each element."""

    def __init__(
        self, fn: PartitionFn | Callable[[T, int], int], n: int, *args: PassedOn, **kwargs: PassedOn
    ) -> None: ...

class WindowInto(PTransform[T, T]):
    """Puts each element into windows by its timestamp, so that later groupings work window by window."""

    def __init__(
        self,
        windowfn: WindowFn,
        trigger: Option[TriggerFn | None] = None,
        accumulation_mode: Option[int | None] = None,
        timestamp_combiner: Option[str | None] = None,
        allowed_lateness: Option[float | Duration] = 0,
    ) -> None: ...
