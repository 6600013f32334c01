"""Runs exported Python projects: Beam is imported once, and each program gets a fork of it.

Usage: driver.py PROCESSOR_SECONDS CLOCK_SECONDS FOLDER...
"""

import gc
import logging
import os
import resource
import runpy
import signal
import sys
import traceback
import warnings
from pathlib import Path

from apache_beam.runners.direct.executor import Executor
from apache_beam.runners.portability.fn_api_runner.fn_runner import FnApiRunner
from apache_beam.runners.portability.prism_runner import PrismRunner

# A wrong loop may print or allocate without end.
MOST_FILE_BYTES = 50 << 20
MOST_MEMORY_BYTES = 4 << 30


def decline_prism(*_args, **_kwargs):
    """Prism is a binary that Beam would download. Beam falls back to its in-process runners."""
    raise RuntimeError("Only in-process runners are used")


def print_own_record(_logger, record):
    if "apache_beam" not in record.pathname or record.funcName == "process":
        print(record.getMessage())


def mark_start(owner, name, folder):
    """Leaves `started` when this method is called, with which a runner begins to execute steps."""
    method = getattr(owner, name)

    def marked(*args, **kwargs):
        (folder / "started").touch()
        return method(*args, **kwargs)

    setattr(owner, name, marked)


def set_limits(processor_seconds, clock_seconds):
    signal.alarm(clock_seconds)
    resource.setrlimit(resource.RLIMIT_CPU, (processor_seconds, processor_seconds))
    resource.setrlimit(resource.RLIMIT_FSIZE, (MOST_FILE_BYTES, MOST_FILE_BYTES))
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY_BYTES, MOST_MEMORY_BYTES))


def run_program(folder):
    with open(folder / "output", "w") as output:
        os.dup2(output.fileno(), 1)
        os.dup2(output.fileno(), 2)
    os.chdir(folder / "project")
    sys.path.insert(0, os.getcwd())
    sys.argv = ["main.py"]
    mark_start(FnApiRunner, "run_stages", folder)
    mark_start(Executor, "start", folder)
    try:
        compile(Path("main.py").read_text(), "main.py", "exec")
    except SyntaxError:
        conclude(folder, "rejected", traceback.format_exc())
        return
    try:
        runpy.run_path("main.py", run_name="__main__")
    except BaseException as error:
        if not (isinstance(error, SystemExit) and not error.code):
            conclude(folder, "failed", traceback.format_exc())
            return
    conclude(folder, "finished")


def conclude(folder, status, error=""):
    sys.stdout.flush()
    (folder / "error").write_text(error)
    (folder / "status").write_text(status)


def main():
    processor_seconds, clock_seconds, *folders = sys.argv[1:]
    PrismRunner.run_pipeline = decline_prism
    logging.Logger.callHandlers = print_own_record
    # Importing Beam may have logged, and a handler would turn a program's basicConfig() off.
    logging.root.handlers.clear()
    warnings.simplefilter("ignore")
    # A fork that collects Beam's own objects copies all their pages.
    gc.freeze()

    for folder in map(Path, folders):
        child = os.fork()
        if child == 0:
            set_limits(int(processor_seconds), int(clock_seconds))
            run_program(folder)
            os._exit(0)
        _, ending = os.waitpid(child, 0)
        if not (folder / "status").exists():
            timed_out = -os.waitstatus_to_exitcode(ending) in (signal.SIGALRM, signal.SIGXCPU, signal.SIGKILL)
            conclude(folder, "timed-out" if timed_out else "failed", "The process ended early")


main()
