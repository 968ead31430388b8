"""What the functions return, and how a notebook displays it."""

from __future__ import annotations

import base64
import dataclasses
import pathlib
from typing import Any, Dict, Iterator, TypedDict

from ._arguments import File


class Plan(TypedDict, total=False):
    """The JSON of the plan command. The last three are for a chase or a drive."""

    planner: str
    status: str
    cost: float | None
    path: list[Any]
    collides: bool
    missed_edges: int
    steps: int
    expanded: int
    nodes: int
    edges: int
    collision_checks: int
    seconds: float
    improvements: list[dict[str, float]]
    moves: int
    caught: bool
    slowest_move_seconds: float


@dataclasses.dataclass(frozen=True)
class Recording:
    """The bytes of an animation or a still."""

    data: bytes = dataclasses.field(repr=False)
    format: str

    def save(self, path: File) -> None:
        pathlib.Path(path).write_bytes(self.data)

    def _repr_html_(self) -> str:
        encoded = base64.b64encode(self.data).decode()
        if self.format in ["mp4", "webm"]:
            return f'<video src="data:video/{self.format};base64,{encoded}" controls style="max-width:100%"></video>'
        kind = "svg+xml" if self.format == "svg" else self.format
        return f'<img src="data:image/{kind};base64,{encoded}" alt="A planner at work" style="max-width:100%">'


def _describe(sheet: dict[str, Any]) -> Iterator[str]:
    name = sheet.get("file") or sheet["planner"]
    if "error" in sheet:
        yield f"{name} could not be checked: {sheet['error']}"
        return
    tried = [check for check in sheet["checks"] if check["result"] != "not_tried"]
    yield f"{name} passed {len(tried) - sheet['failures']} of {len(tried)} checks."
    yield from sheet["notes"]
    for check in tried:
        if check["result"] == "failed":
            yield f"  FAIL  {check['what']}\n        {check['cause']}"
            if "likely_cause" in check:
                yield f"        likely cause: {check['likely_cause']}"
            yield f"        scene: {check['scene']}"


class Report(Dict[str, Any]):
    """The JSON of the check command. It prints as text."""

    def __str__(self) -> str:
        return "\n".join(line for sheet in self.get("files", [self]) for line in _describe(sheet))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))
