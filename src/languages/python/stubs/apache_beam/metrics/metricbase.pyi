"""The kinds of metric."""

from typing import type_check_only

@type_check_only
class MetricName:
    """What a metric is called."""

    namespace: str
    """The group that the metric belongs to."""

    name: str
    """The metric's name within its namespace."""

@type_check_only
class Counter:
    """A total that goes up and down."""

    def inc(self, n: int = 1) -> None:
        """Adds to the total."""

    def dec(self, n: int = 1) -> None:
        """Takes from the total."""

@type_check_only
class Distribution:
    """The sum, count, least and greatest of some ints."""

    def update(self, value: int, /) -> None:
        """Records one more value."""

@type_check_only
class Gauge:
    """The last of some ints."""

    def set(self, value: int, /) -> None:
        """Records a value in place of the last."""
