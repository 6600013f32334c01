"""Text files, with one element on each line."""

from typing import Any

from _markers import Ignored, Option, Refused, T
from apache_beam.coders.coders import Coder
from apache_beam.transforms.ptransform import PTransform

class ReadFromText(PTransform[None, str]):
    """Starts a pipeline from the lines of the files that a path or glob names."""

    def __init__(
        self,
        file_pattern: str,
        min_bundle_size: Ignored[int] = 0,
        compression_type: Ignored[str] = "auto",
        strip_trailing_newlines: Refused[bool] = True,
        coder: Option[Coder] = ...,
        validate: Option[bool] = True,
        skip_header_lines: Option[int] = 0,
    ) -> None: ...

class ReadFromCsv(PTransform[None, Any]):
    """Starts a pipeline from a CSV file: a named tuple for each row, with the header's fields."""

    def __init__(self, path: str, *, splittable: Ignored[bool] = True, sep: str = ",") -> None: ...

class ReadAllFromText(PTransform[str, str]):
    """Reads the lines of the files that each element names."""

    def __init__(
        self,
        min_bundle_size: Ignored[int] = 0,
        compression_type: Ignored[str] = "auto",
        strip_trailing_newlines: Refused[bool] = True,
        coder: Option[Coder] = ...,
        validate: Ignored[bool] = True,
        skip_header_lines: Option[int] = 0,
    ) -> None: ...

class WriteToText(PTransform[T, str]):
    """Writes each element as a line, to files such as `prefix-00000-of-00001`, and emits their paths."""

    def __init__(
        self,
        file_path_prefix: str,
        file_name_suffix: Option[str] = "",
        append_trailing_newlines: Refused[bool] = True,
        num_shards: Option[int] = 0,
        shard_name_template: Option[str | None] = None,
        coder: Option[Coder] = ...,
        compression_type: Refused[str] = "auto",
        header: Option[str | None] = None,
        footer: Option[str | None] = None,
    ) -> None: ...
