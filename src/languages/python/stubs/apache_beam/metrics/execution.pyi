"""What a query of metrics returns."""

from typing import Any, type_check_only
from apache_beam.metrics.metricbase import MetricName

@type_check_only
class MetricKey:
    """Which metric of which step a result is for."""

    step: str
    """The label of the step that updated the metric."""

    metric: MetricName
    """The metric's namespace and name."""

@type_check_only
class MetricResult:
    """The figure of one metric in one step."""

    key: MetricKey
    """The metric and the step."""

    result: Any
    """The committed figure if there is one, and else the attempted."""

    committed: Any
    """The figure from the work that succeeded."""

    attempted: Any
    """The figure from all the work, retries included."""
