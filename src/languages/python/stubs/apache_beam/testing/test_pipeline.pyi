"""The pipeline for tests."""

from typing import Any
from _markers import Ignored, Option
from apache_beam.options.pipeline_options import PipelineOptions
from apache_beam.pipeline import Pipeline

__flavour__ = "beam"

class TestPipeline(Pipeline):
    """A pipeline for a test, which runs to its end."""

    def __init__(
        self,
        runner: Ignored[Any] = None,
        options: Option[PipelineOptions | None] = None,
        argv: Option[list[str] | None] = None,
    ) -> None: ...
