"""Reading a program's command-line arguments."""

from typing import Any, Iterable
from _markers import Ignored

class ArgumentParser:
    """Reads the arguments that you declare to it."""

    def __init__(
        self,
        prog: Ignored[str | None] = None,
        usage: Ignored[str | None] = None,
        description: Ignored[str | None] = None,
        epilog: Ignored[str | None] = None,
        *,
        allow_abbrev: Ignored[bool] = True,
    ) -> None: ...
    def add_argument(
        self,
        *name_or_flags: str,
        dest: str = ...,
        default: Any = None,
        type: Any = ...,
        required: bool = False,
        action: str = "store",
        nargs: int | str = ...,
        choices: Iterable[Any] = ...,
        help: Ignored[str] = ...,
        metavar: Ignored[str] = ...,
    ) -> None:
        """Declares an argument by its name or its flags."""

    def parse_args(self, args: list[str] | None = None) -> Any:
        """Returns the declared arguments as attributes, and fails on any other."""

    def parse_known_args(self, args: list[str] | None = None) -> tuple[Any, list[str]]:
        """Returns the declared arguments, and a list of the others."""
