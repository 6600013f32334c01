"""Options whose values may come only when the pipeline runs."""

from typing import Any, type_check_only

@type_check_only
class ValueProvider:
    """Holds the value of an option."""

    def get(self) -> Any:
        """Returns the value."""

    def is_accessible(self) -> bool:
        """True if the value is known by now."""
