"""What a runner gives back."""

from typing import type_check_only
from _markers import Ignored
from apache_beam.metrics.metric import MetricResults

@type_check_only
class PipelineResult:
    """The outcome of a run."""

    state: str
    """How the run stands, such as `DONE`."""

    def wait_until_finish(self, duration: Ignored[int | None] = None) -> str:
        """Waits for the run to end, and returns its final state."""

    def metrics(self) -> MetricResults:
        """The counters, distributions and gauges of the run."""
