"""Windows, which cut event time into spans."""

from typing import Any, Final, Generic, type_check_only
from _markers import T
from apache_beam.utils.timestamp import (
    MIN_TIMESTAMP as MIN_TIMESTAMP,
    Duration as Duration,
    Timestamp as Timestamp,
)
from apache_beam.utils.windowed_value import WindowedValue as WindowedValue

__flavour__ = "beam.window"

@type_check_only
class WindowFn:
    """A way to assign elements to windows."""

class GlobalWindows(WindowFn):
    """One window for all time, which is the default."""

    @classmethod
    def windowed_value(cls, value: Any, timestamp: float | Timestamp = ...) -> WindowedValue:
        """Puts a value in the global window, for `finish_bundle` to yield."""

class FixedWindows(WindowFn):
    """Windows of `size` seconds, end to end."""

    def __init__(self, size: float | Duration, offset: float | Timestamp = 0) -> None: ...

class SlidingWindows(WindowFn):
    """Windows of `size` seconds that overlap, a new one starting every `period`."""

    def __init__(
        self, size: float | Duration, period: float | Duration, offset: float | Timestamp = 0
    ) -> None: ...

class Sessions(WindowFn):
    """Windows for each key that end after `gap_size` seconds without an element."""

    def __init__(self, gap_size: float | Duration) -> None: ...

@type_check_only
class BoundedWindow:
    """A span of event time."""

    start: Timestamp
    """The first instant in the window."""

    end: Timestamp
    """The first instant after the window."""

    def max_timestamp(self) -> Timestamp:
        """The last instant in the window."""

class IntervalWindow(BoundedWindow):
    """The window from `start` up to but not including `end`."""

    def __init__(self, start: float | Timestamp, end: float | Timestamp) -> None: ...

class GlobalWindow(BoundedWindow):
    """The window that holds all time."""

class TimestampedValue(Generic[T]):
    """Gives a value an event time, in seconds since 1970, when a function emits it."""

    value: T
    """The element itself."""

    timestamp: Timestamp
    """The element's event time."""

    def __init__(self, value: T, timestamp: float | Timestamp) -> None: ...

class TimestampCombiner:
    """Which timestamp a grouped result takes."""

    OUTPUT_AT_EOW: Final[str]
    """The last instant of the window."""

    OUTPUT_AT_EARLIEST: Final[str]
    """The earliest timestamp of the group's elements."""

    OUTPUT_AT_LATEST: Final[str]
    """The latest timestamp of the group's elements."""
