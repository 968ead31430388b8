"""What goes back to the program: a log of what the planner does, sent in batches, and what it prints."""

from __future__ import annotations

import io
import sys
from array import array
from time import monotonic

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Callable

# As enum record_kind in talk.h.
(EXPAND, USE_OPEN_LIST, PUSH, POP, PAGE, PATH, STEP, EVENT, SAMPLES, STATE_IS_FREE, MOTION_IS_FREE, INDEX,
 NEAR) = range(13)
# As enum ps_print.
OUTPUT, ERROR, TRACEBACK = range(3)

LONGEST_BATCH = 1024  # numbers
LONGEST_DELAY = 0.02  # seconds
LONGEST_LINE = 4096  # characters that may wait for the end of their line


class Channel:
    def __init__(self, send: Callable[[bytes], object], ask: Callable[[bytes], bytes], path: str) -> None:
        self._send = send
        self._ask = ask
        self._sent = 0
        self.path = path
        self.log: list[float] = []
        # The log is sent once it is longer than `batch`, or at the time `due`. A crash loses what has not been sent,
        # so the first batches are short.
        self.batch = 0.0
        self.due = 0.0

    def line(self, frame: FrameType | None = None) -> int:
        """The line of the planner's file that is running, or 0."""
        frame = frame or sys._getframe(2)
        while frame and frame.f_code.co_filename != self.path:
            frame = frame.f_back
        return frame.f_lineno or 0 if frame else 0

    def note(self, kind: int, line: int, *values: float) -> None:
        self.log += (kind, line, len(values), *values)

    def _take_log(self) -> bytes:
        message = b"L" + array("d", self.log).tobytes()
        self.log.clear()
        return message

    def ask(self, kind: int, line: int, *values: float) -> bytes:
        """Sends the log with this question at its end, and returns the answer."""
        self.note(kind, line, *values)
        return self._ask(self._take_log())

    def send(self, message: bytes = b"") -> None:
        """Sends the log, and then the message."""
        if self.log:
            self._send(self._take_log())
        if message:
            self._send(message)
        self._sent += 1
        self.batch = min(LONGEST_BATCH, max(0, self._sent - 100) / 4)
        self.due = monotonic() + LONGEST_DELAY

    def send_if_due(self) -> None:
        if len(self.log) > self.batch or monotonic() > self.due:
            self.send()


def text_message(letter: bytes, line: int, text: str) -> bytes:
    return letter + line.to_bytes(4, "little") + text.encode(errors="replace")


def print_message(stream: int, line: int, text: str) -> bytes:
    return text_message(b"P" + bytes([stream]), line, text)


class Printer(io.TextIOBase):
    """Takes the place of sys.stdout or sys.stderr."""

    encoding = "utf-8"

    def __init__(self, channel: Channel, stream: int) -> None:
        self._channel = channel
        self._stream = stream
        self._waiting = ""
        self._line = 0

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 1 + self._stream

    def write(self, text: str) -> int:
        self._waiting += text
        self._line = self._channel.line()
        end = len(self._waiting) if len(self._waiting) > LONGEST_LINE else self._waiting.rfind("\n") + 1
        if end:
            lines, self._waiting = self._waiting[:end], self._waiting[end:]
            self._channel.send(print_message(self._stream, self._line, lines))
        return len(text)

    def finish(self) -> None:
        if self._waiting:
            self._channel.send(print_message(self._stream, self._line, self._waiting))
            self._waiting = ""


def brief(value: object) -> str:
    """A value as a message shows it."""
    text = " ".join(repr(value).split())
    return text if len(text) <= 60 else text[:57] + "..."
