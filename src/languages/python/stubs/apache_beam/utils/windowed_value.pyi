"""What travels with an element: its time, windows and pane."""

from typing import Any, Final, Iterable, type_check_only
from _markers import in_flavour
from apache_beam.transforms.window import BoundedWindow
from apache_beam.utils.timestamp import Timestamp

__flavour__ = "beam"

@in_flavour("beam.window.WindowedValue")
class WindowedValue:
    """A value with an event time and a window, as an output of `finish_bundle` needs."""

    value: Any
    """The element itself."""

    timestamp: Timestamp
    """The element's event time."""

    windows: list[BoundedWindow]
    """The windows that the element is in."""

    def __init__(
        self, value: Any, timestamp: float | Timestamp, windows: Iterable[BoundedWindow]
    ) -> None: ...

class PaneInfoTiming:
    """When a pane fired, as against the watermark's passing of its window."""

    EARLY: Final[int]
    """Before the watermark reached the window's end."""

    ON_TIME: Final[int]
    """As the watermark passed the window's end."""

    LATE: Final[int]
    """After the watermark had passed the window's end."""

    UNKNOWN: Final[int]
    """Not by any trigger, as before the first grouping."""

    @classmethod
    def to_string(cls, value: int) -> str:
        """The name of a timing."""

@type_check_only
class PaneInfo:
    """Which firing of its window an element came from."""

    is_first: bool
    """True for the window's first pane."""

    is_last: bool
    """True if no pane can follow this one."""

    timing: int
    """One of the values of `PaneInfoTiming`."""

    index: int
    """The number of panes before this one."""

    nonspeculative_index: int
    """Counts from the on-time pane, and is -1 for an early one."""
