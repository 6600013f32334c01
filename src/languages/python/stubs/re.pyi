"""Regular expressions."""

from typing import Any, Iterator, type_check_only

IGNORECASE: int
"""The flag that lets letters match in either case."""

MULTILINE: int
"""The flag that lets `^` and `$` match at every line."""

DOTALL: int
"""The flag that lets `.` match a line break too."""

VERBOSE: int
"""The flag that allows spaces and comments in a pattern."""

ASCII: int
"""The flag that keeps the classes of letters, digits and spaces to ASCII."""

UNICODE: int
"""The flag for matching all of Unicode, which is the default."""

I: int
"""Short for `IGNORECASE`."""

M: int
"""Short for `MULTILINE`."""

S: int
"""Short for `DOTALL`."""

X: int
"""Short for `VERBOSE`."""

A: int
"""Short for `ASCII`."""

U: int
"""Short for `UNICODE`."""

@type_check_only
class Match:
    """Where a pattern matched, and what its groups took."""

    string: str
    """The text that was searched."""

    def group(self, *groups: int | str) -> Any:
        """The text of the whole match or of a group, or a tuple for several groups."""

    def groups(self, default: Any = None, /) -> tuple[Any, ...]:
        """The texts of all the groups."""

    def groupdict(self) -> dict[str, Any]:
        """The texts of the named groups, by name."""

    def start(self, group: int | str = 0, /) -> int:
        """Where the match or a group starts."""

    def end(self, group: int | str = 0, /) -> int:
        """Where the match or a group ends."""

    def span(self, group: int | str = 0, /) -> tuple[int, int]:
        """Where the match or a group starts and ends."""

    def expand(self, template: str, /) -> str:
        """A template with its references to groups filled in."""

@type_check_only
class Pattern:
    """A compiled regular expression."""

    pattern: str
    """The text that it was compiled from."""

    def search(self, string: str, /) -> Match | None:
        """The first match anywhere in the text."""

    def match(self, string: str, /) -> Match | None:
        """The match at the start of the text."""

    def fullmatch(self, string: str, /) -> Match | None:
        """The match of the whole text."""

    def findall(self, string: str, /) -> list[Any]:
        """The text of every match, or of its groups."""

    def finditer(self, string: str, /) -> Iterator[Match]:
        """Every match, from left to right."""

    def split(self, string: str, maxsplit: int = 0, /) -> list[Any]:
        """The parts between the matches."""

    def sub(self, repl: Any, string: str, count: int = 0) -> str:
        """The text with the matches replaced, by a template or by a function's results."""

def compile(pattern: str, flags: int = 0) -> Pattern:
    """Prepares a regular expression for repeated use."""

def search(pattern: str, string: str, flags: int = 0) -> Match | None:
    """The first match anywhere in the text."""

def match(pattern: str, string: str, flags: int = 0) -> Match | None:
    """The match at the start of the text."""

def fullmatch(pattern: str, string: str, flags: int = 0) -> Match | None:
    """The match of the whole text."""

def findall(pattern: str, string: str, flags: int = 0) -> list[Any]:
    """The text of every match, or of its groups."""

def finditer(pattern: str, string: str, flags: int = 0) -> Iterator[Match]:
    """Every match, from left to right."""

def split(pattern: str, string: str, maxsplit: int = 0, flags: int = 0) -> list[Any]:
    """The parts between the matches."""

def sub(pattern: str, repl: Any, string: str, count: int = 0, flags: int = 0) -> str:
    """The text with the matches replaced, by a template or by a function's results."""

def escape(pattern: str) -> str:
    """A pattern that matches exactly this text."""
