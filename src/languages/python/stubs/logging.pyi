"""Messages with a level of importance."""

from typing import Any, type_check_only
from _markers import Ignored

NOTSET: int
"""The level of a logger that follows the root logger's."""

DEBUG: int
"""The level of details for finding a fault."""

INFO: int
"""The level of ordinary progress, which is hidden until you ask for it."""

WARNING: int
"""The level of something unexpected, and the lowest that is shown at first."""

ERROR: int
"""The level of something that failed."""

CRITICAL: int
"""The level of a failure that the program may not survive."""

WARN = WARNING

@type_check_only
class Logger:
    """Logs messages, with any further arguments filling their `%s`."""

    level: int
    """The lowest level that is shown."""

    def setLevel(self, level: int | str, /) -> None:
        """Shows messages of this level and above."""

    def debug(self, msg: Any, /, *args: Any) -> None:
        """Logs at the level `DEBUG`."""

    def info(self, msg: Any, /, *args: Any) -> None:
        """Logs at the level `INFO`."""

    def warning(self, msg: Any, /, *args: Any) -> None:
        """Logs at the level `WARNING`."""

    def error(self, msg: Any, /, *args: Any) -> None:
        """Logs at the level `ERROR`."""

    def critical(self, msg: Any, /, *args: Any) -> None:
        """Logs at the level `CRITICAL`."""

    def log(self, level: int, msg: Any, /, *args: Any) -> None:
        """Logs at the given level."""

def getLogger(name: str | None = None) -> Logger:
    """The logger with this name, or the root logger."""

def basicConfig(
    *,
    level: int | str = ...,
    format: Ignored[str] = ...,
    datefmt: Ignored[str] = ...,
    stream: Ignored[Any] = ...,
    force: Ignored[bool] = False,
) -> None:
    """Sets up the root logger, with the lowest level to show."""

def debug(msg: Any, *args: Any) -> None:
    """Logs at the level `DEBUG`, through the root logger."""

def info(msg: Any, *args: Any) -> None:
    """Logs at the level `INFO`, which is shown only once the level is set that low."""

def warning(msg: Any, *args: Any) -> None:
    """Logs at the level `WARNING`, through the root logger."""

def error(msg: Any, *args: Any) -> None:
    """Logs at the level `ERROR`, through the root logger."""

def critical(msg: Any, *args: Any) -> None:
    """Logs at the level `CRITICAL`, through the root logger."""

def log(level: int, msg: Any, *args: Any) -> None:
    """Logs at the given level, through the root logger."""

warn = warning

exception = error
