"""Serves the program from a process of its own, over the socket that is its file 3, one job after another.

A message is sent as its size, in four bytes; "?" if it waits for an answer, or "."; and its bytes. An answer is its
size and its bytes.
"""

from __future__ import annotations

import faulthandler
import os
import resource
import signal
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

SOCKET = 3
LIFELINE = 4  # a pipe, which raises SIGIO when the program ends in any way


class Host:
    def __init__(self) -> None:
        self.reader = open(SOCKET, "rb")
        self.is_busy = False  # with a message, which a signal must not cut in two
        self.is_stuck = False
        self.runner: dict[str, Any] = {"__name__": "runner"}

    def exchange(self, message: bytes, is_question: bool) -> bytes:
        self.is_busy = True
        rest = len(message).to_bytes(4, "little") + (b"?" if is_question else b".") + message
        answer = b""
        try:
            while rest:
                rest = rest[os.write(SOCKET, rest):]
            if is_question:
                size = self.reader.read(4)
                if not size:
                    os._exit(0)
                answer = self.reader.read(int.from_bytes(size, "little"))
        except OSError:
            os._exit(1)
        self.is_busy = False
        if self.is_stuck:
            self.give_up(signal.SIGUSR1, sys._getframe())
        return answer

    def send(self, message: bytes) -> None:
        self.exchange(message, False)

    def ask(self, message: bytes) -> bytes:
        return self.exchange(message, True)

    def give_up(self, number: int, frame: object) -> None:
        """Raises nothing, since the planner's own `except` might catch it."""
        self.is_stuck = self.is_busy
        if not self.is_busy:
            self.runner["report_stuck"](frame)
            os._exit(1)


def limit_resources() -> None:
    """A list that grows for ever ends in a MemoryError, before the machine runs out. A crash leaves no core file."""
    try:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        half = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2
        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        if soft == resource.RLIM_INFINITY:
            resource.setrlimit(resource.RLIMIT_DATA, (max(half, 4 << 30), hard))
    except (OSError, ValueError):
        pass  # not every system has these limits


def main() -> None:
    if sys.path[0] == "":
        del sys.path[0]  # the planner's folder takes the place of the current one
    os.set_inheritable(SOCKET, False)
    os.set_inheritable(LIFELINE, False)
    if sys.platform != "linux":  # elsewhere that signal is ignored unless it has a handler
        signal.signal(signal.SIGIO, lambda *_: os.killpg(0, signal.SIGKILL))
    os.environ.setdefault("MPLBACKEND", "Agg")  # a plot must not wait for someone to close its window
    limit_resources()
    faulthandler.enable()
    host = Host()
    exec(compile(host.ask(b"M__init__"), "<pathscope runner>", "exec"), host.runner)
    signal.signal(signal.SIGUSR1, host.give_up)
    while True:
        host.runner["serve"](host.send, host.ask)


if __name__ == "__main__":
    main()
