"""Turns maps, planners and keywords into a command line, with temporary files for what is only in memory."""

from __future__ import annotations

import array
import csv
import functools
import importlib
import json
import numbers
import os
import pathlib
import re
import sys
import tempfile
from typing import Any, Callable, Iterable, Mapping, Protocol, Sequence, Union

from . import _cells, _program
from ._program import Error


class Array(Protocol):
    def __array__(self) -> Any: ...


File = Union[str, "os.PathLike[str]"]
Map = Union[File, Array, Sequence[Sequence[object]]]
Planner = Union[File, Callable[..., object]]
Planners = Union[Planner, Sequence[Planner], None]

REPEATED_OPTIONS = ["output", "plugin"]
PLUGIN_FILE = re.compile(r"(.*\.(?:py|so|dylib|dll))(?::(.*))?", re.DOTALL | re.IGNORECASE)


def _text(value: object, separator: str = ",") -> str:
    """(1, 2) is "1,2", and [(1, 2), (3, 4)] is "1,2/3,4"."""
    if isinstance(value, str) or not isinstance(value, Iterable):
        return str(value)
    items = list(value)
    is_nested = any(isinstance(item, Iterable) and not isinstance(item, str) for item in items)
    return ("/" if is_nested else separator).join(map(_text, items))


def _options(options: Mapping[str, object]) -> list[str]:
    words = []
    for key, value in options.items():
        flag = "--" + key.replace("_", "-")
        for each in value if key in REPEATED_OPTIONS and isinstance(value, (list, tuple)) else [value]:
            if each is True:
                words.append(flag)
            elif each is not None and each is not False:
                words.append(f"{flag}={_text(each, {'size': 'x', 'shard': '/'}.get(key, ','))}")
    return words


def _file_word(path: File) -> str:
    word = os.fspath(path)
    return os.path.join(".", word) if word.startswith("-") else word


def _npy(rows: list[list[Any]]) -> bytes:
    """As NumPy would save them, so that lists and arrays are read in the same way."""
    for index, row in enumerate(rows):
        if len(row) != len(rows[0]):
            raise Error(f"the map's row {index} has {len(row)} cells, and row 0 has {len(rows[0])}")
    header = repr({"descr": "<f8" if sys.byteorder == "little" else ">f8", "fortran_order": False,
                   "shape": (len(rows), len(rows[0]))}).ljust(117) + "\n"
    cells = array.array("d", (cell for row in rows for cell in row))
    return b"\x93NUMPY\1\0" + len(header).to_bytes(2, "little") + header.encode() + cells.tobytes()


def _write_map(map: Any, stem: pathlib.Path) -> pathlib.Path:
    if hasattr(map, "__array__"):
        numpy = importlib.import_module("numpy")
        map = numpy.asarray(map)
        if map.dtype.kind in "biuf":
            numpy.save(stem.with_suffix(".npy"), map)
            return stem.with_suffix(".npy")
    if not isinstance(map, Iterable) or isinstance(map, (Mapping, bytes)):
        raise Error(f"a map is a file, an array or a list of rows, not {type(map).__name__}")
    given = list(map)
    if not given or not all(isinstance(row, Iterable) for row in given):
        raise Error("a map needs rows, as in [[0, 0], [1, 0]]")
    rows = [row.tolist() if hasattr(row, "dtype") and not isinstance(row, str) else list(row) for row in given]
    if all(isinstance(cell, numbers.Real) for row in rows for cell in row):
        path = stem.with_suffix(".npy")
        path.write_bytes(_npy(rows))
    elif all(isinstance(cell, str) and len(cell) == 1 for row in rows for cell in row):
        path = stem.with_suffix(".txt")
        path.write_text("".join("".join(row).rstrip("\r\n") + "\n" for row in rows), encoding="utf-8")
    else:
        path = stem.with_suffix(".csv")
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    return path


class Workspace:
    """One call of the program, and its temporary folder."""

    def __enter__(self) -> Workspace:
        self._temporary = tempfile.TemporaryDirectory(prefix="pathscope-")
        self.folder = pathlib.Path(self._temporary.name)
        self._function_files: dict[object, str] = {}
        return self

    def __exit__(self, *raised: object) -> None:
        self._temporary.cleanup()

    def run(self, command: str | None, map: Map | None, planners: Planners, options: Mapping[str, object]) -> str:
        """Returns what the command printed. The window has no command, and check has no map."""
        words = [command] if command else []
        if command != "check":
            words.append(_file_word(map if isinstance(map, (str, os.PathLike)) else
                                    _write_map(map, self.folder / "map")))
        listed = [] if planners is None else planners if isinstance(planners, (list, tuple)) else [planners]
        return self._call(words + self._planner_words(listed) + _options(options))

    def mark(self, planners: Sequence[Planner], options: Mapping[str, object]) -> str:
        files = [self._function_file(each) if callable(each) else _file_word(each) for each in planners]
        return self._call(["check", *files, *_options(options)])

    def _call(self, words: list[str], is_quiet: bool = False) -> str:
        result = _program.run(words)
        said = result.stderr.replace(f"{self.folder}{os.sep}", "")
        if result.returncode < 0:
            raise Error(f"the program was ended by signal {-result.returncode}\n{said}".strip())
        if result.returncode > 1:
            raise Error(re.sub("(?m)^pathscope: ", "", said).strip())
        if not is_quiet:
            sys.stderr.write(said)
        return result.stdout.replace(f"{self.folder}{os.sep}", "")

    def _function_file(self, function: object) -> str:
        if function not in self._function_files:
            stem = re.sub("[^a-z0-9_]", "", getattr(function, "__name__", "").lower()).strip("_") or "planner"
            path = self.folder / f"{stem}.py"
            # The file's folder comes first among the places that its imports are looked for.
            if path.exists() or stem in sys.modules:
                path = self.folder / f"{stem}_{len(self._function_files) + 1}.py"
            _cells.write_plugin(function, path)
            self._function_files[function] = str(path)
        return self._function_files[function]

    def _file_and_settings(self, planner: object) -> tuple[str | None, str]:
        if isinstance(planner, functools.partial):
            if planner.args:
                raise Error("give a planner's parameters by keyword, as in functools.partial(my_astar, weight=2)")
            values = {key: str(value).lower() if isinstance(value, bool) else _text(value, "/")
                      for key, value in planner.keywords.items()}
            return self._function_file(planner.func), ",".join(f"{key}={value}" for key, value in values.items())
        if callable(planner):
            return self._function_file(planner), ""
        if not isinstance(planner, (str, os.PathLike)):
            raise Error(f"a planner is a name, a file or a function, not {type(planner).__name__}")
        match = PLUGIN_FILE.fullmatch(os.fspath(planner))
        return (match[1], match[2] or "") if match else (None, "")

    def _planner_words(self, planners: Sequence[object]) -> list[str]:
        names: dict[str, str] = {}
        words = []
        for planner in planners:
            file, settings = self._file_and_settings(planner)
            if file is not None and file not in names:
                words.append(f"--plugin={file}")
                names[file] = json.loads(self._call(["planners", "--json", words[-1]], is_quiet=True))[-1]["name"]
            name = planner if file is None else names[file]
            words.append(f"--planner={name}:{settings}" if settings else f"--planner={name}")
        return words
