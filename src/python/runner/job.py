"""One job: runs a planner's file with fresh globals, and then describes its `plan` or calls it."""

from __future__ import annotations

import io
import os
import random
import sys
from importlib.machinery import ModuleSpec, PathFinder

from .channel import ERROR, OUTPUT, PATH, TRACEBACK, Channel, Printer, brief, print_message, text_message
from .containers import SpaceProblem
from .graph import GraphProblem, graph_problem
from .table import Mistake, Table

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Any, Callable, Iterable

LONGEST_TRACEBACK = 30  # frames


class NumpySeeder:
    """Seeds numpy.random, now or whenever it is imported, so that a planner with no NumPy does not wait for it."""

    def __init__(self, seed: int) -> None:
        self.seed = seed
        if "numpy.random" in sys.modules:
            self.apply(sys.modules["numpy.random"])

    def apply(self, module: Any) -> None:
        module.seed(self.seed % 2 ** 32)
        make: Any = getattr(module, "default_rng", None)
        if make and not hasattr(make, "is_seeded"):
            def default_rng(seed: object = None) -> object:
                return make(module.randint(2 ** 31) if seed is None else seed)
            vars(default_rng)["is_seeded"] = True
            module.default_rng = default_rng

    def find_spec(self, name: str, path: Any, target: object = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name == "numpy.random" else None
        if spec and spec.loader:
            load = spec.loader.exec_module

            def load_and_seed(module: Any) -> None:
                load(module)
                self.apply(module)
            vars(spec.loader)["exec_module"] = load_and_seed
        return spec


def decode(source: bytes) -> str:
    """As Python reads a file, except that a stray byte in a comment or a string does no harm."""
    encoding = "utf-16" if source[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    if b"coding" in b"".join(source.splitlines()[:2]):
        import tokenize
        encoding = tokenize.detect_encoding(io.BytesIO(source).readline)[0]
    return io.TextIOWrapper(io.BytesIO(source), encoding, "replace").read()


class Job:
    def __init__(self, send: Callable[[bytes], object], ask: Callable[[bytes], bytes]) -> None:
        count, rest = ask(b"J").split(b"\0", 1)
        *fields, self.bytes = rest.split(b"\0", int(count))
        self.path = os.fsdecode(fields[0])
        self.kind, seed, self.settings, *self.world = (field.decode(errors="replace") for field in fields[1:])
        self.seed = int(seed)
        self.folder = os.path.dirname(self.path)
        self.source = ""
        self.channel = Channel(send, ask, self.path)
        self.printers = (Printer(self.channel, OUTPUT), Printer(self.channel, ERROR))
        self.frame: FrameType | None = None  # of `plan`
        self.last_path: list[float] = []

    def load(self) -> Table:
        self.source = decode(self.bytes)
        name = os.path.splitext(os.path.basename(self.path))[0]
        module = type(sys)(name if name not in sys.modules else f"{name}_planner")
        module.__file__ = self.path
        sys.modules[module.__name__] = module  # dataclasses and pickle look for it there
        exec(compile(self.source, self.path, "exec", dont_inherit=True), vars(module))
        return Table(vars(module))

    def report_path(self, problem: GraphProblem | SpaceProblem, path: Any, is_last: bool) -> None:
        if path is None or path is False:
            return
        verb = "returned" if is_last else "yielded"
        if isinstance(path, (str, dict, set)) or not hasattr(path, "__iter__"):
            raise Mistake(f"plan {verb} {brief(path)}; give a list from the start to the goal, or None")
        places = list(path)
        try:
            numbers = [number for place in places for number in problem._numbers(place)]
        except ValueError as error:
            hint = "; give only the path, since Pathscope works out its cost" if isinstance(path, tuple) else ""
            raise Mistake(f"in the path that plan {verb}, {error}{hint}") from None
        if numbers and numbers != self.last_path:
            self.last_path = numbers
            self.channel.note(PATH, self.last_line(), is_last, *numbers)
            self.channel.send()

    def last_line(self) -> int:
        return self.channel.line(self.frame) if self.frame else 0

    def call(self, table: Table, problem: object) -> Any:
        """Keeps the frame of `plan`, which afterwards tells the line that returned."""
        def catch_frame(frame: FrameType, event: str, argument: object) -> None:
            if frame.f_code is table.code:
                self.frame = frame
                sys.setprofile(None)
        arguments = table.arguments(self.settings)
        sys.setprofile(catch_frame)
        try:
            return table.plan(problem, **arguments)
        finally:
            sys.setprofile(None)

    def run(self, table: Table) -> None:
        problem: GraphProblem | SpaceProblem = (
            SpaceProblem(self.channel, self.world) if self.kind == "space" else graph_problem(self.channel, self.world))
        result = self.call(table, problem)
        if hasattr(result, "gi_frame") and result.gi_code.co_name != "<genexpr>":
            paths, self.frame = result, result.gi_frame
            while True:
                try:
                    path = next(paths)
                except StopIteration as end:
                    result = end.value
                    break
                self.report_path(problem, path, False)
        if isinstance(problem, SpaceProblem):
            problem._picture.end_step()
        self.finish_printing()
        self.report_path(problem, result, True)

    def finish_printing(self) -> None:
        for printer in self.printers:
            printer.finish()

    def fail(self, line: int, cause: str) -> None:
        self.finish_printing()
        self.channel.send(text_message(b"F", line, cause))

    def fail_with_traceback(self, frames: Iterable[tuple[FrameType, int]], error: BaseException | None) -> None:
        """Leaves out Pathscope's own frames. With no error, the program knows the cause."""
        import linecache
        import traceback
        lines = self.source.split("\n")
        places = [(frame.f_code.co_filename, line or 0, frame.f_code.co_name) for frame, line in frames]
        stack = [(file, line, name, lines[line - 1].strip() if file == self.path else linecache.getline(file, line))
                 for file, line, name in places if not file.startswith(("<pathscope", "<string", "<frozen"))]
        line = ([0] + [line for file, line, _, _ in stack if file == self.path])[-1]
        text = ["Traceback (most recent call last):\n"] if stack else []
        text += traceback.StackSummary.from_list(list(stack)).format()[-LONGEST_TRACEBACK:]
        cause = ""
        if error:
            text += traceback.format_exception_only(type(error), error)
            cause = f"{type(error).__name__}: {error}".rstrip(": ")
        if isinstance(error, SyntaxError) and error.filename == self.path:
            line, cause = error.lineno or 0, f"{type(error).__name__}: {error.msg}"
        elif isinstance(error, SystemExit):
            cause = "it called exit(); return the path, or None"
        elif isinstance(error, ModuleNotFoundError):
            cause += (" (the page has only Python's standard library)" if sys.platform == "emscripten" else
                      f" (in {sys.executable}; PATHSCOPE_PYTHON can name another Python)")
        self.finish_printing()
        self.channel.send(print_message(TRACEBACK, line, "".join(text)[-20000:]))
        self.fail(line, cause)

    def attempt(self) -> None:
        try:
            table = self.load()
            if self.kind == "describe":
                self.finish_printing()
                self.channel.send(b"D" + table.description(self.source))
            else:
                chance = random.getstate()
                self.run(table)
                is_random = random.getstate() != chance or "numpy.random" in sys.modules
                self.channel.send(text_message(b"E", self.last_line(), "random" if is_random else ""))
        except Mistake as mistake:
            self.fail(self.last_line(), str(mistake))
        except BaseException as error:
            import traceback
            self.fail_with_traceback(traceback.walk_tb(error.__traceback__), error)

    def forget_siblings(self, before: set[str]) -> None:
        """The next job must not see what this one left in its own modules. Installed packages stay."""
        for name in set(sys.modules) - before:
            file = str(getattr(sys.modules[name], "__file__", ""))
            top = os.path.join(self.folder, name.partition(".")[0])
            if file in (self.path, top + ".py") or (file.startswith(top + os.sep) and file.endswith(".py")):
                del sys.modules[name]


current: Job | None = None


def do_job(send: Callable[[bytes], object], ask: Callable[[bytes], bytes]) -> None:
    global current
    job = current = Job(send, ask)
    saved = (sys.stdout, sys.stderr, sys.argv, sys.path[:])
    modules = set(sys.modules)
    seeder: Any = NumpySeeder(job.seed)
    random.seed(job.seed)
    sys.dont_write_bytecode = True
    vars(sys).update(stdout=job.printers[0], stderr=job.printers[1])
    sys.argv = [job.path]
    sys.path.insert(0, job.folder)
    sys.meta_path.insert(0, seeder)
    try:
        job.attempt()
    finally:
        current = None
        sys.meta_path.remove(seeder)
        sys.stdout, sys.stderr, sys.argv, sys.path[:] = saved
        job.forget_siblings(modules)


def report_stuck(frame: FrameType) -> None:
    import traceback
    if current:
        current.fail_with_traceback(reversed(list(traceback.walk_stack(frame))), None)
