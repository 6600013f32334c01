"""Triggers, which decide when a window emits a pane."""

from typing import Final, type_check_only
from _markers import Option
from apache_beam.transforms.timeutil import TimeDomain as TimeDomain
from apache_beam.transforms.window import (
    GlobalWindow as GlobalWindow,
    GlobalWindows as GlobalWindows,
    TimestampCombiner as TimestampCombiner,
)

__flavour__ = "beam.trigger"

class AccumulationMode:
    """Whether a pane repeats the elements of the panes before it."""

    DISCARDING: Final[int]
    """Each pane holds only what is new."""

    ACCUMULATING: Final[int]
    """Each pane holds all that the window has had so far."""

@type_check_only
class TriggerFn:
    """A rule for when a window emits."""

class DefaultTrigger(TriggerFn):
    """Fires at the end of the window, and again for late elements."""

class Always(TriggerFn):
    """Fires for every element."""

class AfterWatermark(TriggerFn):
    """Fires when the watermark passes the window's end, with `early` before that and `late` after."""

    def __init__(
        self, early: Option[TriggerFn | None] = None, late: Option[TriggerFn | None] = None
    ) -> None: ...

class AfterProcessingTime(TriggerFn):
    """Fires `delay` seconds by the wall clock after a pane's first element."""

    def __init__(self, delay: float = 0) -> None: ...

class AfterCount(TriggerFn):
    """Fires once a pane has at least `count` elements."""

    def __init__(self, count: int) -> None: ...

class Repeatedly(TriggerFn):
    """Fires each time that the underlying trigger does, and never finishes."""

    def __init__(self, underlying: TriggerFn) -> None: ...

class AfterAny(TriggerFn):
    """Fires when any of the triggers does."""

    def __init__(self, *triggers: TriggerFn) -> None: ...

class AfterAll(TriggerFn):
    """Fires when all of the triggers have."""

    def __init__(self, *triggers: TriggerFn) -> None: ...

class AfterEach(TriggerFn):
    """Follows the triggers one after another."""

    def __init__(self, *triggers: TriggerFn) -> None: ...

class OrFinally(TriggerFn):
    """Follows the first trigger until the second fires, which makes the last pane."""

    def __init__(self, *triggers: TriggerFn) -> None: ...
