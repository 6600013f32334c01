"""The figures of distributions and gauges."""

from typing import type_check_only

@type_check_only
class DistributionResult:
    """The figures of a distribution."""

    sum: int
    """The total of the values."""

    count: int
    """The number of values."""

    min: int
    """The least value."""

    max: int
    """The greatest value."""

    mean: float
    """The average of the values."""

@type_check_only
class GaugeResult:
    """The figure of a gauge."""

    value: int
    """The value that was set last."""
