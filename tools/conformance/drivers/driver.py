"""Runs exported Python projects: Beam is imported once, and each program gets a fork of it.

Usage: driver.py SECONDS FOLDER...
"""

import logging
import os
import runpy
import signal
import sys
import traceback
import warnings
from pathlib import Path

from apache_beam.runners.portability.prism_runner import PrismRunner


def decline_prism(*_args, **_kwargs):
    """Prism is a binary that Beam would download. Beam falls back to its in-process runners."""
    raise RuntimeError("Only in-process runners are used")


def print_own_record(_logger, record):
    if "apache_beam" not in record.pathname or record.funcName == "process":
        print(record.getMessage())


def run_program(folder):
    with open(folder / "output", "w") as output:
        os.dup2(output.fileno(), 1)
        os.dup2(output.fileno(), 2)
    os.chdir(folder / "project")
    sys.path.insert(0, os.getcwd())
    sys.argv = ["main.py"]
    try:
        runpy.run_path("main.py", run_name="__main__")
    except BaseException as error:
        if not (isinstance(error, SystemExit) and not error.code):
            conclude(folder, "rejected" if isinstance(error, SyntaxError) else "failed", traceback.format_exc())
            return
    conclude(folder, "finished")


def conclude(folder, status, error=""):
    sys.stdout.flush()
    (folder / "error").write_text(error)
    (folder / "status").write_text(status)


def main():
    seconds, *folders = sys.argv[1:]
    PrismRunner.run_pipeline = decline_prism
    logging.Logger.callHandlers = print_own_record
    # Importing Beam may have logged, and a handler would turn a program's basicConfig() off.
    logging.root.handlers.clear()
    warnings.simplefilter("ignore")

    for folder in map(Path, folders):
        child = os.fork()
        if child == 0:
            signal.alarm(int(seconds))
            run_program(folder)
            os._exit(0)
        _, ending = os.waitpid(child, 0)
        if not (folder / "status").exists():
            timed_out = os.waitstatus_to_exitcode(ending) == -signal.SIGALRM
            conclude(folder, "timed-out" if timed_out else "failed", "The process ended early")


main()
