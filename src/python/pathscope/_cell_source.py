"""Finds the text of a function or a class, in its cell or its file."""

from __future__ import annotations

import ast
import dataclasses
import inspect
import linecache
import sys
import types
from typing import Any, Iterator

from ._program import Error


@dataclasses.dataclass
class Source:
    name: str | None  # that the text defines; a lambda has none
    text: str


def _cut(lines: list[str], node: ast.FunctionDef | ast.ClassDef, with_decorators: bool) -> Source:
    """Moves the definition to the left margin. The lines of a long string stay as they are."""
    first = min(each.lineno for each in [node, *(node.decorator_list if with_decorators else [])])
    in_strings = {number for each in ast.walk(node) if isinstance(each, (ast.Constant, ast.JoinedStr))
                  for number in range(each.lineno + 1, (each.end_lineno or 0) + 1)}
    margin = lines[node.lineno - 1][:node.col_offset]
    text = "".join(line[len(margin):] if line.startswith(margin) and number not in in_strings else line
                   for number, line in enumerate(lines[first - 1:node.end_lineno], first))
    return Source(node.name, text.rstrip())


def _nodes(lines: list[str]) -> Iterator[ast.AST]:
    try:
        return ast.walk(ast.parse("".join(lines)))
    except SyntaxError:  # a cell that never ran
        return iter([])


def _outline(code: types.CodeType) -> object:
    """Enough to tell apart the lambdas on one line."""
    return (code.co_varnames, {*code.co_names, *code.co_freevars},
            [each for each in code.co_consts if isinstance(each, (int, float))])


def _lambda(lines: list[str], code: types.CodeType) -> Source | None:
    texts = [f"({ast.get_source_segment(''.join(lines), node)})" for node in _nodes(lines)
             if isinstance(node, ast.Lambda) and node.lineno == code.co_firstlineno]
    if len(texts) > 1:
        texts = [text for text in texts for each in compile(text, "", "eval").co_consts
                 if isinstance(each, types.CodeType) and _outline(each) == _outline(code)]
    if len(set(texts)) > 1:
        raise Error(f"the lambdas on this line cannot be told apart; give each a line of its own: "
                    f"{lines[code.co_firstlineno - 1].strip()}")
    return Source(None, texts[0]) if texts else None


def _missing(name: str) -> Error:
    return Error(f"the source of {name} cannot be found; define it in a notebook's cell or in a file")


def of_function(function: types.FunctionType, with_decorators: bool) -> Source:
    code = function.__code__
    lines = linecache.getlines(code.co_filename, function.__globals__)
    source = _lambda(lines, code) if code.co_name == "<lambda>" else next(
        (_cut(lines, node, with_decorators) for node in _nodes(lines)
         if isinstance(node, ast.FunctionDef) and node.name == code.co_name
         and code.co_firstlineno in [each.lineno for each in [node, *node.decorator_list]]), None)
    if not source:
        raise _missing(function.__name__)
    return source


def methods(kind: type) -> list[types.FunctionType]:
    """Those that were written in the class, and not made for it."""
    members = (getattr(each, "__func__", getattr(each, "fget", each)) for each in vars(kind).values())
    return [each for each in (inspect.unwrap(member) for member in members if inspect.isfunction(member))
            if each.__module__ == kind.__module__ and linecache.getlines(each.__code__.co_filename)]


def of_class(kind: type) -> Source:
    """Python does not record where a class was defined. Its methods tell; without any, the latest cell counts."""
    places = [(each.__code__.co_filename, each.__code__.co_firstlineno) for each in methods(kind)]
    home = getattr(sys.modules.get(kind.__module__), "__file__", None)
    cache: dict[str, Any] = linecache.cache
    cells = [name for name, entry in reversed(list(cache.items())) if entry[1:2] == (None,)]  # no file, so no date
    for file, line in [*places, *((name, 0) for name in ([home] if home else cells))]:
        lines = linecache.getlines(file)
        found = [node for node in _nodes(lines) if isinstance(node, ast.ClassDef) and node.name == kind.__name__
                 and (line == 0 or node.lineno <= line <= (node.end_lineno or 0))]
        if found:
            return _cut(lines, max(found, key=lambda node: node.lineno), True)
    raise _missing(kind.__name__)
