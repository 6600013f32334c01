"""Making metrics, and asking for their figures."""

from typing import Iterable, Self, type_check_only
from apache_beam.metrics.execution import MetricResult
from apache_beam.metrics.metricbase import Counter, Distribution, Gauge

class Metrics:
    """Makes metrics, which your functions update while the pipeline runs."""

    @staticmethod
    def counter(namespace: str | type, name: str) -> Counter:
        """Makes a total that goes up and down."""

    @staticmethod
    def distribution(namespace: str | type, name: str) -> Distribution:
        """Makes a metric of the sum, count, least and greatest of some ints."""

    @staticmethod
    def gauge(namespace: str | type, name: str) -> Gauge:
        """Makes a metric of the last of some ints."""

class MetricsFilter:
    """Selects metrics for `query`."""

    def __init__(self) -> None: ...
    def with_name(self, name: str, /) -> Self:
        """Selects the metrics with this name."""

    def with_names(self, names: Iterable[str], /) -> Self:
        """Selects the metrics with any of these names."""

    def with_namespace(self, namespace: str | type, /) -> Self:
        """Selects the metrics in this namespace."""

    def with_step(self, step: str, /) -> Self:
        """Selects the metrics of the step with this label."""

@type_check_only
class MetricResults:
    """The metrics of a finished run."""

    def query(self, filter: MetricsFilter | None = None) -> dict[str, list[MetricResult]]:
        """Returns lists of results under `counters`, `distributions` and `gauges`."""
