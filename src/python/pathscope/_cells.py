"""Writes a function as a plug-in's file, with the functions, classes, imports and values that it uses.

Code is copied as text, so that the window can show it. Values are copied as they are now, and no cell is run again.
"""

from __future__ import annotations

import ast
import collections
import dis
import inspect
import io
import pathlib
import pickle
import sys
import types
from typing import Any, Callable, Iterator, Mapping

from . import _cell_source
from ._program import Error

SPACE_CALLS = {"sample", "motion_is_free", "state_is_free", "tree", "roadmap"}

# A pickle cannot import a class or a function of the notebook, so it names one that is defined above it.
UNPICKLE = '''def _unpickle(path):
    import pickle
    class Reader(pickle.Unpickler):
        def persistent_load(self, name):
            return globals()[name]
    with open(path, "rb") as file:
        return Reader(file).load()'''


def _instructions(code: types.CodeType) -> Iterator[dis.Instruction]:
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _instructions(constant)


def _closure(function: types.FunctionType) -> dict[str, object]:
    found = {}
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or ()):
        try:
            found[name] = cell.cell_contents
        except ValueError:  # it has no value yet
            pass
    return found


def _undecorated(value: Any, name: str) -> Any:
    """Also finds the function inside a decorator that does not use functools.wraps."""
    value = inspect.unwrap(value) if inspect.isroutine(value) or hasattr(type(value), "cache_info") else value
    held = _closure(value).values() if inspect.isfunction(value) and value.__name__ != name else []
    return next((each for each in held if inspect.isfunction(each) and each.__name__ == name), value)


def _is_literal(value: object) -> bool:
    if type(value) in [list, tuple] and isinstance(value, (list, tuple)):
        return len(value) <= 20 and all(type(each) is not list and _is_literal(each) for each in value)
    return type(value) in [bool, int, float, str, type(None)] and repr(value) not in ["inf", "-inf", "nan"]


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO, name_of: Callable[[object], str | None]) -> None:
        super().__init__(file)
        self.name_of = name_of

    def persistent_id(self, value: object) -> str | None:
        return self.name_of(value)


class _Writer:
    def __init__(self, home: str, path: pathlib.Path) -> None:
        self.path = path
        self.homes = {"__main__", home}  # the modules whose code is copied, and not imported
        self.imports: list[str] = []
        self.blocks: list[str] = []
        self.bound: dict[str, object] = {}
        self.attributes: set[str] = set()
        # What is used only inside a function can follow it. So definitions may refer to each other.
        self.waiting: collections.deque[tuple[str, object]] = collections.deque()

    def is_copied(self, value: object) -> bool:
        return ((inspect.isfunction(value) or inspect.isclass(value))
                and getattr(value, "__module__", None) in self.homes)

    def bind(self, name: str, value: Any) -> None:
        if name in self.bound:
            if self.bound[name] is not value and not (_is_literal(value) and repr(self.bound[name]) == repr(value)):
                raise Error(f"the planner uses two different things that are called '{name}'; rename one of them")
            return
        twin = next((other for other, known in self.bound.items() if known is value), None)
        self.bound[name] = value
        inner = _undecorated(value, name)
        if inspect.ismodule(value):
            self.imports.append(f"import {value.__name__}" + ("" if value.__name__ == name else f" as {name}"))
        elif twin and not _is_literal(value):
            self.blocks.append(f"{name} = {twin}")
        elif self.is_copied(inner):
            self.define(name, value, inner)
        else:
            self.copy_value(name, value)

    def define(self, name: str, value: object, inner: Any) -> None:
        is_class = inspect.isclass(inner)
        try:
            source = _cell_source.of_class(inner) if is_class else _cell_source.of_function(inner, inner is not value)
        except Error:
            if not is_class or not hasattr(inner, "_fields"):
                raise
            self.imports.append("from collections import namedtuple")
            self.blocks.append(f"{name} = namedtuple({inner.__name__!r}, {inner._fields!r}, "
                               f"defaults={tuple(inner._field_defaults.values())!r})")
            return
        scope = dict(getattr(inner, "__globals__", None) or vars(sys.modules[inner.__module__]))
        for function in _cell_source.methods(inner) if is_class else [inner]:
            scope.update(_closure(function))
        self.follow(source.text, scope)
        if source.name in [name, None]:
            self.blocks.append(source.text if source.name else f"{name} = {source.text}")
        elif source.name and self.bound.setdefault(source.name, value) is value:
            self.blocks += [source.text, f"{name} = {source.name}"]
        else:
            raise Error(f"the planner uses two different things that are called '{source.name}'; rename one of them")

    def follow(self, text: str, scope: Mapping[str, object]) -> None:
        """Binds the names that the text uses."""
        try:
            code = compile(text, "", "exec", dont_inherit=True)
        except SyntaxError as error:
            raise Error(f"{text.splitlines()[0]} cannot be moved out of the function round it: {error.msg}") from None
        tree = ast.parse(text)
        attributes = {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
        self.attributes |= attributes
        for instruction in _instructions(code):
            name = instruction.argval
            if instruction.opname not in ["LOAD_NAME", "LOAD_GLOBAL"] or name not in scope or name == "__name__":
                continue
            value = scope[name]
            if inspect.ismodule(value):
                parts = [f"{value.__name__}.{each}" for each in sorted(attributes)]
                self.imports += [f"__import__({part!r})" for part in parts if part in sys.modules]
            if instruction.opname == "LOAD_NAME":
                self.bind(name, value)
            else:
                self.waiting.append((name, value))

    def name_in_pickle(self, value: Any) -> str | None:
        if not self.is_copied(value) and not inspect.ismodule(value):
            return None
        name = next((name for name, known in self.bound.items() if known is value), value.__name__)
        name = name if name.isidentifier() else f"_part_{len(self.bound)}"
        self.bind(name, value)
        return name

    def copy_value(self, name: str, value: Any) -> None:
        # A pickle of random.random would bring along a generator of its own, which no seed reaches.
        original = getattr(value, "__name__", None)
        owners = ["random", "numpy.random", getattr(value, "__module__", None)] if isinstance(original, str) else []
        module = next((owner for owner in owners if owner and owner not in self.homes
                       and getattr(sys.modules.get(owner), str(original), None) is value), None)
        if _is_literal(value):
            self.blocks.append(f"{name} = {value!r}")
        elif module:
            self.imports.append(f"from {module} import {original}" + ("" if original == name else f" as {name}"))
        else:
            data = io.BytesIO()
            try:
                _Pickler(data, self.name_in_pickle).dump(value)
            except (pickle.PicklingError, TypeError, AttributeError, ValueError) as error:
                raise Error(f"the planner uses '{name}', which cannot be copied to its process: {error}") from None
            self.blocks += [] if UNPICKLE in self.blocks else [UNPICKLE]
            path = self.path.with_suffix(f".{len(self.blocks)}.pickle")
            path.write_bytes(data.getvalue())
            self.blocks.append(f"{name} = _unpickle({str(path)!r})")


def write_plugin(function: Any, path: pathlib.Path) -> None:
    """The planner works in a space if it samples or checks motions, and never asks for successors.

    A notebook has one NEEDS for all its planners, so that counts only where it fits. If a helper has the name `plan`,
    the planner is `_pathscope_plan`, which the runner looks for first.
    """
    inner = _undecorated(function, getattr(function, "__name__", ""))
    if not inspect.isfunction(inner):
        raise Error(f"a planner is a name, a file or a function, not {type(function).__name__}")
    writer = _Writer(inner.__module__, path)
    name = inner.__name__ if inner.__name__.isidentifier() else "plan"
    writer.bind(name, function)
    while writer.waiting:
        writer.bind(*writer.waiting.popleft())
    writer.bind("plan" if writer.bound.get("plan", function) is function else "_pathscope_plan", function)
    is_space = "successors" not in writer.attributes and bool(SPACE_CALLS & writer.attributes)
    stated = inner.__globals__.get("NEEDS")
    if "successors" in writer.attributes or is_space:
        fits = stated in (["space", "plane"] if is_space else ["graph", "grid"])
        stated = stated if fits else "space" if is_space else None
    needs = [f"NEEDS = {stated!r}"] if isinstance(stated, str) else []
    text = "\n\n".join(["\n".join(dict.fromkeys(writer.imports)), *needs, *writer.blocks])
    path.write_text(text.lstrip() + "\n", encoding="utf-8")
