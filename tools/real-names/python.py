"""Prints, as JSON, the public names of the modules and classes that the arguments name.

For an argument that ends in `()`, it prints that function's parameters.
"""

import ast
import builtins
import functools
import inspect
import json
import pkgutil
import re
import sys
from pathlib import Path

from apache_beam.options.pipeline_options import PipelineOptions, _BeamArgumentParser

# Modules that have no stub, but that learners meet in Beam's own documentation.
UNCOVERED = [
    "apache_beam.dataframe",
    "apache_beam.io.fileio",
    "apache_beam.io.filesystem",
    "apache_beam.io.filesystems",
    "apache_beam.io.gcp",
    "apache_beam.io.iobase",
    "apache_beam.ml",
    "apache_beam.transforms.deduplicate",
    "apache_beam.transforms.periodicsequence",
    "apache_beam.transforms.sql",
    "apache_beam.typehints",
]


def find(path):
    if hasattr(builtins, path):
        return getattr(builtins, path)
    try:
        return pkgutil.resolve_name(path)
    except (ImportError, AttributeError):
        return None


@functools.cache
def classes_in(module_name):
    """A module's classes, read from its source, which a compiled module keeps beside it."""
    file = Path(getattr(sys.modules[module_name], "__file__", None) or "none")
    source = file.with_name(file.name.split(".")[0] + ".py")
    nodes = ast.walk(ast.parse(source.read_text())) if source.is_file() else []
    return [node for node in nodes if isinstance(node, ast.ClassDef)]


def assigned_to_self(cls):
    return {
        node.attr
        for definition in classes_in(cls.__module__)
        if definition.name == cls.__name__
        for node in ast.walk(definition)
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)
        if ast.unparse(node.value) == "self"
    }


def instance_attributes(cls):
    """`dir` misses what a class gives only to its instances."""
    names = set()
    for ancestor in cls.__mro__:
        names.update(vars(ancestor), assigned_to_self(ancestor))
    if issubclass(cls, PipelineOptions):
        parser = _BeamArgumentParser(add_help=False)
        cls._add_argparse_args(parser)
        names.update(action.dest for action in parser._actions)
    return names


def public_names(owner):
    names = set(dir(owner))
    if inspect.isclass(owner):
        names |= instance_attributes(owner)
    elif inspect.ismodule(owner):
        modules = pkgutil.iter_modules(getattr(owner, "__path__", []))
        names.update(module.name for module in modules)
    return [name for name in names if not re.search(r"^_|_(test|it|pb2)$", name)]


def parameters(function):
    """As one text, with `*`, `*args` and `**kwargs` in their places. Many built-ins do not say."""
    try:
        listed = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    names = []
    for one in listed:
        if one.kind == one.KEYWORD_ONLY and not any(name.startswith("*") for name in names):
            names.append("*")
        names.append({one.VAR_POSITIONAL: "*", one.VAR_KEYWORD: "**"}.get(one.kind, "") + one.name)
    return " ".join(names)


def main(arguments):
    paths = [path for path in arguments if not path.endswith("()")]
    # Importing one module may add names to another, so all are imported before any is listed.
    owners = {path: find(path) for path in paths + UNCOVERED if path}
    listed = {path: public_names(owner) for path, owner in owners.items() if owner is not None}
    listed[""] = [name for name in sys.stdlib_module_names if not name.startswith("_")]
    for call in set(arguments) - set(paths):
        found = parameters(find(call[:-2]))
        if found is not None:
            listed[call] = [found]
    json.dump(listed, sys.stdout)


main(sys.argv[1:])
