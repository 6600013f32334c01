"""Taking paths apart, and putting them together."""

def abspath(path: str) -> str:
    """The path in full, which here is the path itself."""

def realpath(path: str) -> str:
    """The path with its links followed, which here is the path itself."""

def basename(path: str) -> str:
    """What follows the last slash."""

def dirname(path: str) -> str:
    """What stands before the last slash."""

def join(path: str, /, *paths: str) -> str:
    """The parts as one path, with slashes between them."""

def splitext(path: str) -> tuple[str, str]:
    """The path without its extension, and the extension."""
