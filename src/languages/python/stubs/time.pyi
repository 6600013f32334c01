"""The wall clock, and times as seconds or as parts."""

from typing import NamedTuple, type_check_only

@type_check_only
class struct_time(NamedTuple):
    """A time as a tuple of its parts."""

    tm_year: int
    """The year, such as 2020."""

    tm_mon: int
    """The month, from 1 to 12."""

    tm_mday: int
    """The day of the month, from 1."""

    tm_hour: int
    """The hour, from 0 to 23."""

    tm_min: int
    """The minute, from 0 to 59."""

    tm_sec: int
    """The second of the minute, from 0."""

    tm_wday: int
    """The day of the week, from 0 for Monday."""

    tm_yday: int
    """The day of the year, from 1."""

    tm_isdst: int
    """1 in summer time, 0 outside it, and -1 if that is not known."""

def time() -> float:
    """The seconds since 1970 on the wall clock."""

def sleep(seconds: float, /) -> None:
    """Waits for some seconds, though here it returns at once."""

def gmtime(seconds: float | None = None, /) -> struct_time:
    """The parts of a time, in UTC."""

def mktime(t: struct_time, /) -> float:
    """The seconds since 1970 of a time's parts."""

def strftime(format: str, t: struct_time = ..., /) -> str:
    """A time's parts as text, in a format such as `%Y-%m-%d`."""

def strptime(string: str, format: str, /) -> struct_time:
    """The parts of text in a format such as `%Y-%m-%d`."""
