"""State and timers, which a DoFn keeps for each key and window."""

from typing import Any, Callable, type_check_only
from _markers import T
from apache_beam.coders.coders import Coder
from apache_beam.transforms.core import CombineFn
from apache_beam.transforms.timeutil import TimeDomain as TimeDomain
from apache_beam.utils.timestamp import Timestamp

__flavour__ = "beam"

@type_check_only
class StateSpec:
    """Declares a cell of state, which `DoFn.StateParam` opens."""

    name: str
    """What the cell is called within its DoFn."""

class ReadModifyWriteStateSpec(StateSpec):
    """Declares state that holds one value."""

    def __init__(self, name: str, coder: Coder) -> None: ...

class BagStateSpec(StateSpec):
    """Declares state that holds any number of values."""

    def __init__(self, name: str, coder: Coder) -> None: ...

class SetStateSpec(StateSpec):
    """Declares state that holds distinct values."""

    def __init__(self, name: str, coder: Coder) -> None: ...

class CombiningValueStateSpec(StateSpec):
    """Declares state that combines what is added to it."""

    def __init__(
        self,
        name: str,
        coder: Coder | None = None,
        combine_fn: CombineFn | Callable[..., Any] | None = None,
    ) -> None: ...

class TimerSpec:
    """Declares a timer on one of the clocks of `TimeDomain`."""

    name: str
    """What the timer is called within its DoFn."""

    def __init__(self, name: str, time_domain: str) -> None: ...

def on_timer(timer_spec: TimerSpec) -> Callable[[T], T]:
    """Marks the method of a DoFn that runs when the timer fires."""

@type_check_only
class ReadModifyWriteRuntimeState:
    """The one value that is kept for a key and window."""

    def read(self) -> Any:
        """Returns the value, or `None` if there is none."""

    def write(self, value: Any, /) -> None:
        """Keeps a value in place of the last."""

    def clear(self) -> None:
        """Forgets the value."""

@type_check_only
class AccumulatingRuntimeState:
    """The values that are kept for a key and window."""

    def read(self) -> Any:
        """Returns the values, or what they combine to."""

    def add(self, value: Any, /) -> None:
        """Keeps one more value."""

    def clear(self) -> None:
        """Forgets all the values."""

@type_check_only
class RuntimeTimer:
    """The timer of one key and window, with each tag a timer of its own."""

    def set(self, timestamp: float | Timestamp, dynamic_timer_tag: str = "") -> None:
        """Sets the time at which it fires, in place of any earlier setting."""

    def clear(self, dynamic_timer_tag: str = "") -> None:
        """Cancels the timer."""
