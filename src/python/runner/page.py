"""Serves the program from Pyodide, in the page's worker. interpreter.ts runs this text, and calls `do_job`."""

from __future__ import annotations

import signal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

runner: dict[str, Any] = {"__name__": "runner"}


class Stopped(BaseException):
    """The program wants no more of this job."""


def do_job(hear: Callable[[bytes, bool], Any]) -> None:
    """`hear` gives None once the job is over, and otherwise any answer, as a JavaScript array."""
    def ask(message: bytes, is_question: bool = True) -> bytes:
        answer = hear(message, is_question)
        if answer is None:
            raise Stopped
        return bytes(answer.to_bytes()) if is_question else b""

    def give_up(number: int, frame: object) -> None:
        runner["report_stuck"](frame)
        raise Stopped

    if "serve" not in runner:
        exec(compile(ask(b"M__init__"), "<pathscope runner>", "exec"), runner)
    signal.signal(signal.SIGINT, give_up)
    try:
        runner["serve"](lambda message: ask(message, False), ask)
    except Stopped:
        pass
