"""Dates, times and the differences between them."""

from time import struct_time
from typing import Any, Final, Self
from _markers import Option

class date:
    """A day in the calendar."""

    year: int
    """The year, from 1 to 9999."""

    month: int
    """The month, from 1 to 12."""

    day: int
    """The day of the month, from 1."""

    def __init__(self, year: int, month: int, day: int) -> None: ...
    @classmethod
    def today(cls) -> date:
        """The present day."""

    @classmethod
    def fromisoformat(cls, date_string: str, /) -> date:
        """Reads text such as `2020-03-20`."""

    def isoformat(self) -> str:
        """Text in the form of ISO 8601."""

    def isoweekday(self) -> int:
        """The day of the week, from 1 for Monday."""

    def replace(self, **parts: Any) -> Self:
        """A copy with some parts changed, such as `day=1`."""

    def strftime(self, format: str, /) -> str:
        """Text in a format such as `%Y-%m-%d`."""

    def timetuple(self) -> struct_time:
        """The parts, as `time.mktime` takes them."""

    def weekday(self) -> int:
        """The day of the week, from 0 for Monday."""

class datetime(date):
    """A date with a time of day, and perhaps a zone."""

    hour: int
    """The hour, from 0 to 23."""

    minute: int
    """The minute, from 0 to 59."""

    second: int
    """The second, from 0 to 59."""

    microsecond: int
    """The millionths beyond the second."""

    tzinfo: timezone | None
    """The zone, if it has one."""

    def __init__(
        self,
        year: int,
        month: int,
        day: int,
        hour: int = 0,
        minute: int = 0,
        second: int = 0,
        microsecond: int = 0,
        tzinfo: timezone | None = None,
    ) -> None: ...
    @classmethod
    def now(cls, tz: timezone | None = None) -> datetime:
        """The present moment."""

    @classmethod
    def utcnow(cls) -> datetime:
        """The present moment in UTC, without a zone."""

    @classmethod
    def fromtimestamp(cls, timestamp: float, tz: timezone | None = None) -> datetime:
        """The moment at some seconds since 1970."""

    @classmethod
    def utcfromtimestamp(cls, timestamp: float, /) -> datetime:
        """The moment at some seconds since 1970 in UTC, without a zone."""

    @classmethod
    def fromisoformat(cls, date_string: str, /) -> datetime:
        """Reads text such as `2020-03-20T03:41:00`."""

    @classmethod
    def strptime(cls, date_string: str, format: str, /) -> datetime:
        """Reads text in a format such as `%Y-%m-%d`."""

    def astimezone(self, tz: timezone | None = None) -> datetime:
        """The same instant in another zone."""

    def date(self) -> date:
        """The day alone."""

    def timestamp(self) -> float:
        """The seconds since 1970."""

class timedelta:
    """A length of time, such as the difference between two dates."""

    days: int
    """The whole days, rounded down."""

    seconds: int
    """The whole seconds beyond the days."""

    microseconds: int
    """The microseconds beyond the seconds."""

    def __init__(
        self,
        days: Option[float] = 0,
        seconds: Option[float] = 0,
        microseconds: Option[float] = 0,
        milliseconds: Option[float] = 0,
        minutes: Option[float] = 0,
        hours: Option[float] = 0,
        weeks: Option[float] = 0,
    ) -> None: ...
    def total_seconds(self) -> float:
        """The whole length in seconds."""

class timezone:
    """A zone at a fixed distance from UTC."""

    utc: Final[timezone]
    """The zone of UTC."""

    def __init__(self, offset: timedelta) -> None: ...

UTC = timezone.utc
