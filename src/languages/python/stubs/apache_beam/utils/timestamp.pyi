"""Instants and lengths of event time."""

from datetime import datetime

__flavour__ = "beam"

class Timestamp:
    """An instant, in seconds since 1970."""

    micros: int
    """The microseconds since 1970."""

    def __init__(self, seconds: float = 0, micros: int = 0) -> None: ...
    @staticmethod
    def of(seconds: float | Timestamp) -> Timestamp:
        """Makes a timestamp of seconds, or keeps one as it is."""

    @staticmethod
    def now() -> Timestamp:
        """The time on the wall clock."""

    @classmethod
    def from_rfc3339(cls, rfc3339: str) -> Timestamp:
        """Reads text such as `2020-03-20T03:41:00Z`."""

    @classmethod
    def from_utc_datetime(cls, dt: datetime) -> Timestamp:
        """The instant of a datetime in UTC."""

    def seconds(self) -> int:
        """The whole seconds since 1970."""

    def predecessor(self) -> Timestamp:
        """The instant one microsecond earlier."""

    def to_rfc3339(self) -> str:
        """The instant as text, such as `2020-03-20T03:41:00Z`."""

    def to_utc_datetime(self, has_tz: bool = False) -> datetime:
        """The instant as a datetime in UTC."""

class Duration:
    """A length of time, in seconds."""

    micros: int
    """The whole length in microseconds."""

    def __init__(self, seconds: float = 0, micros: int = 0) -> None: ...
    @staticmethod
    def of(seconds: float | Duration) -> Duration:
        """Makes a duration of seconds, or keeps one as it is."""

MIN_TIMESTAMP: Timestamp
"""The start of time, which an element has if it was given no timestamp."""

MAX_TIMESTAMP: Timestamp
"""The end of time."""
