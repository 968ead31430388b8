"""Pathscope from Python. Each function runs the command of its name.

A map is a file, the name of a bundled scene, a NumPy array or nested lists. A planner is a name such as
"astar:weight=2", a plug-in's file, or a function. Any other keyword is an option of the command, with _ for -:

    pathscope.plan(grid, my_astar, start=(0, 0), goal=(9, 4), moves=4)
"""

from __future__ import annotations

import json
import os
import pathlib
import sys
from typing import Any, cast

from ._arguments import File, Map, Planners, Workspace
from ._program import Error
from ._results import Plan, Recording, Report

__all__ = ["Error", "Plan", "Recording", "Report", "bench", "check", "plan", "record", "show"]


def plan(map: Map, planner: Planners = None, **options: object) -> Plan:
    """Runs a planner to its end. If there is no path, the result's "status" says so."""
    with Workspace() as work:
        return cast(Plan, json.loads(work.run("plan", map, planner, {**options, "json": True})))


def record(map: Map, planner: Planners = None, output: File | None = None, *, format: str = "gif",
           **options: object) -> Recording:
    """Records a planner, or a list of them side by side. A notebook displays the result.

    The format is gif, mp4 or webm, or png or svg for a still. If a file is given as `output`, its name decides.
    """
    with Workspace() as work:
        path = pathlib.Path(output or work.folder / f"recording.{format}")
        if "%" in path.name:
            raise Error(f"{path}: a recording is one file; for numbered frames, use the command 'pathscope record'")
        work.run("record", map, planner, {**options, "output": path})
        return Recording(path.read_bytes(), path.suffix[1:].lower())


def bench(map: Map, planner: Planners = None, **options: object) -> dict[str, Any]:
    """Runs a planner, or a list of them, with many seeds. The result's "runs" suit pandas.DataFrame."""
    with Workspace() as work:
        return dict(json.loads(work.run("bench", map, planner, {**options, "json": True})))


def check(planner: Planners, **options: object) -> Report:
    """Tests a planner, and writes a small scene for each failure. A list of files gives a table of marks."""
    with Workspace() as work:
        if isinstance(planner, (list, tuple)):
            return Report(json.loads(work.mark(planner, {**options, "json": True})))
        return Report(json.loads(work.run("check", None, planner, {**options, "json": True})))


def show(map: Map, planner: Planners = None, **options: object) -> Recording | None:
    """Opens the window, and waits until it is closed. Where there is no screen, it returns a recording."""
    if sys.platform == "linux" and not any(os.getenv(name) for name in ["DISPLAY", "WAYLAND_DISPLAY"]):
        print("pathscope: note: there is no screen for a window, so this is a recording", file=sys.stderr)
        for_both: dict[str, Any] = {key: value for key, value in options.items() if key not in ["present", "scale"]}
        return record(map, planner, **for_both)
    with Workspace() as work:
        work.run(None, map, planner, options)
    return None
