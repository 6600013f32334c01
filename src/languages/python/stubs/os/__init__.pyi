"""The program's environment and paths."""

from _markers import T

environ: dict[str, str]
"""The environment variables, of which a run here starts with none."""

def getenv(key: str, default: T = None) -> str | T:
    """An environment variable, or `default` if it is not set."""
