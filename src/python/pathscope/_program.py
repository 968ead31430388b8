"""Finds and runs the C program."""

from __future__ import annotations

import os
import pathlib
import subprocess
import sys

PROGRAM = pathlib.Path(__file__).parent / "bin" / "pathscope"


class Error(Exception):
    """A wrong call, bad input, or a planner that failed. The message names the cause."""


def run(arguments: list[str]) -> subprocess.CompletedProcess[str]:
    """A planner gets this interpreter, and can import whatever can be imported here."""
    environment = {**os.environ, "PATHSCOPE_PYTHON": sys.executable,
                   "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
    try:
        return subprocess.run([str(PROGRAM), *arguments], env=environment, stdin=subprocess.DEVNULL,
                              capture_output=True, encoding="utf-8", errors="replace")
    except FileNotFoundError:
        raise Error(f"the program is not at {PROGRAM}; install the package with pip") from None


def become() -> None:
    """The command that pip installs."""
    os.environ.setdefault("PATHSCOPE_PYTHON", sys.executable)
    os.execv(PROGRAM, [str(PROGRAM), *sys.argv[1:]])
