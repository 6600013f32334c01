"""The clocks that timers follow."""

from typing import Final

class TimeDomain:
    """The clock that a timer follows."""

    WATERMARK: Final[str]
    """Event time, as far as the watermark has come."""

    REAL_TIME: Final[str]
    """Processing time, which is the wall clock's."""
