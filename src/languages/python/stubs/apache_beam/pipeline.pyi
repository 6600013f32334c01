"""The pipeline, which holds a graph of transforms and runs it."""

from typing import Any
from _markers import Ignored, Option
from apache_beam.options.pipeline_options import (
    PipelineOptions as PipelineOptions,
    SetupOptions as SetupOptions,
    StandardOptions as StandardOptions,
)
from apache_beam.runners.runner import PipelineResult

class Pipeline:
    """A graph of transforms, which computes nothing until it is run or its `with` block ends."""

    options: PipelineOptions
    """The settings that the pipeline was made with."""

    pipeline: Pipeline
    """The pipeline itself, as a composite that starts one may ask."""

    result: PipelineResult
    """What the run left behind, once the `with` block has ended."""

    def __init__(
        self,
        runner: Ignored[Any] = None,
        options: Option[PipelineOptions | None] = None,
        argv: Option[list[str] | None] = None,
    ) -> None: ...
    def run(self) -> PipelineResult:
        """Runs all the transforms that have been applied."""
