"""A stream that follows a script."""

from typing import Iterable, Self
from _markers import Ignored, Option, T
from apache_beam.coders.coders import Coder
from apache_beam.transforms.ptransform import PTransform
from apache_beam.transforms.window import TimestampedValue as TimestampedValue
from apache_beam.utils.timestamp import Duration, Timestamp

__flavour__ = "beam"

class TestStream(PTransform[None, T]):
    """A source whose elements and clocks move just as you tell them to."""

    def __init__(self, coder: Ignored[Coder] = ...) -> None: ...
    def add_elements(
        self, elements: Iterable[T], event_timestamp: Option[float | Timestamp | None] = None
    ) -> Self:
        """Has elements arrive, at their own timestamps, at `event_timestamp` or at the watermark."""

    def advance_watermark_to(self, new_watermark: float | Timestamp) -> Self:
        """Promises that nothing earlier than this time is still to come."""

    def advance_watermark_to_infinity(self) -> Self:
        """Ends the stream."""

    def advance_processing_time(self, advance_by: float | Duration) -> Self:
        """Moves the wall clock on by some seconds."""
