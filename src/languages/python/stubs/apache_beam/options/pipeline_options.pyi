"""The settings of a pipeline."""

from argparse import ArgumentParser
from typing import Any, Iterable, Self
from _markers import Ignored, Refused, T, extendable

__flavour__ = "beam"

@extendable
class PipelineOptions:
    """Settings from flags and keywords, to which a subclass can add with `_add_argparse_args`."""

    def __init__(self, flags: list[str] | None = None, **kwargs: Any) -> None: ...
    @classmethod
    def from_dictionary(cls, options: dict[str, Any]) -> Self:
        """Makes options that are all given by a dict."""

    def view_as(self, cls: type[T], /) -> T:
        """Returns the same options, with the flags of another class readable."""

    def get_all_options(self, drop_default: Refused[bool] = False) -> dict[str, Any]:
        """Returns every option's value, by name."""

@extendable
class StandardOptions(PipelineOptions):
    """The settings that every runner knows."""

    runner: str | None
    """The name of the runner to use."""

    streaming: bool
    """Whether the pipeline runs as a stream."""

    auto_unique_labels: bool
    """Whether a repeated label is made unique, and is no error."""

@extendable
class SetupOptions(PipelineOptions):
    """The settings for preparing workers."""

    save_main_session: bool
    """Whether the main module's globals are sent to the workers."""

@extendable
class TypeOptions(PipelineOptions):
    """The settings for the checks that are made as a pipeline is built."""

    pipeline_type_check: bool
    """Whether type hints are checked, and pick coders."""

    runtime_type_check: bool
    """Whether the elements themselves are held to the type hints."""

    allow_unsafe_triggers: bool
    """Whether a trigger that may lose data is allowed."""

@extendable
class DirectOptions(PipelineOptions):
    """The settings of the local runner."""

@extendable
class GoogleCloudOptions(PipelineOptions):
    """The settings for running on Google Cloud."""

    project: str | None
    """The cloud project that the job runs in."""

    region: str | None
    """The region that the job runs in."""

    job_name: str | None
    """The name that the job is listed under."""

    temp_location: str | None
    """The folder for the job's temporary files."""

    staging_location: str | None
    """The folder that the job's code is copied to."""

class _BeamArgumentParser(ArgumentParser):
    """The parser that `_add_argparse_args` is given."""

    def add_value_provider_argument(
        self,
        *name_or_flags: str,
        dest: str = ...,
        default: Any = None,
        type: Any = ...,
        required: bool = False,
        action: str = "store",
        nargs: int | str = ...,
        choices: Iterable[Any] = ...,
        help: Ignored[str] = ...,
        metavar: Ignored[str] = ...,
    ) -> None:
        """Declares an argument whose value is read with `get()`."""
