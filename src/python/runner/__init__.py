"""The way in to the Python side of a plug-in. The program holds this file and its siblings, and hands them over.

The host runs this text and calls `serve`. Nothing here knows whether the program is at the end of a socket or in the
same web worker. src/run/python/talk.h describes the messages.
"""

from __future__ import annotations

import sys

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Callable

# Not "pathscope", which a planner may want to import for itself.
PACKAGE = "_pathscope"
# Each may import those before it.
MODULES = ("channel", "table", "graph", "space", "containers", "job")


def install(ask: Callable[[bytes], bytes]) -> None:
    new_module = type(sys)
    sys.modules[PACKAGE] = new_module(PACKAGE)
    for name in MODULES:
        module = sys.modules[f"{PACKAGE}.{name}"] = new_module(f"{PACKAGE}.{name}")
        module.__package__ = PACKAGE
        exec(compile(ask(b"M" + name.encode()), f"<pathscope {name}>", "exec"), vars(module))


def serve(send: Callable[[bytes], object], ask: Callable[[bytes], bytes]) -> None:
    """Does one job: describes a file's planner, or runs it."""
    if f"{PACKAGE}.{MODULES[-1]}" not in sys.modules:
        install(ask)
    sys.modules[f"{PACKAGE}.job"].do_job(send, ask)


def report_stuck(frame: object) -> None:
    """Tells the program where the job is, once the program has lost patience with it."""
    sys.modules[f"{PACKAGE}.job"].report_stuck(frame)
