"""Rows of comma-separated values."""

from io import TextIOWrapper
from typing import Any, Iterable, Iterator
from _markers import Refused

QUOTE_MINIMAL: int
"""Quotes only the fields that need it."""

QUOTE_ALL: int
"""Quotes every field."""

QUOTE_NONNUMERIC: int
"""Quotes all but numbers, and reads a field without quotes as a float."""

QUOTE_NONE: int
"""Gives quotes no meaning."""

def reader(
    csvfile: Iterable[str],
    /,
    *,
    delimiter: str = ",",
    quotechar: str = '"',
    skipinitialspace: bool = False,
    lineterminator: str = "\r\n",
    quoting: int = 0,
) -> Iterator[list[str]]:
    """Reads lines as rows, each a list of strings."""

class DictReader(Iterator[dict[str, str]]):
    """Reads lines as dicts, whose keys are `fieldnames` or else the first row."""

    def __init__(
        self,
        f: Iterable[str],
        fieldnames: Iterable[str] | None = None,
        restkey: Refused[str | None] = None,
        *,
        delimiter: str = ",",
        quotechar: str = '"',
        skipinitialspace: bool = False,
        lineterminator: str = "\r\n",
        quoting: int = 0,
    ) -> None: ...

def writer(
    csvfile: TextIOWrapper,
    /,
    *,
    delimiter: str = ",",
    quotechar: str = '"',
    skipinitialspace: bool = False,
    lineterminator: str = "\r\n",
    quoting: int = 0,
) -> _Writer:
    """Makes a writer of rows, which quotes the fields that need it."""

class _Writer:
    """Writes rows to a file."""

    def writerow(self, row: Iterable[Any], /) -> None:
        """Writes one row."""

    def writerows(self, rows: Iterable[Iterable[Any]], /) -> None:
        """Writes several rows."""
