"""Reads a planner's table from its file: what it needs, its parameters and its source."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

NAME_LETTERS = frozenset("abcdefghijklmnopqrstuvwxyz0123456789-_")
LARGEST = 1e9


class Mistake(Exception):
    """The file is not as a planner's must be. No traceback would help."""


def is_name(text: object) -> bool:
    return isinstance(text, str) and 0 < len(text) <= 32 and set(text) <= NAME_LETTERS and text[0] != "-"


def is_number(value: Any) -> bool:
    return hasattr(value, "__float__") and not getattr(value, "shape", ()) and abs(value) < float("inf")


class Parameter:
    """A keyword of `plan`. Its `kind` is empty if no control suits its default, and it then keeps that default."""

    def __init__(self, keyword: str, default: Any, annotation: object) -> None:
        self.keyword = keyword
        self.name = keyword.lower()
        self.default = default
        self.choices: dict[str, object] = {}
        self.kind = ""
        words = getattr(annotation, "__args__", ())
        if not is_name(self.name):
            pass
        elif isinstance(default, bool):
            self.kind, self.choices = "choice", {"false": False, "true": True}
        elif isinstance(default, str) and default in words and all(is_name(str(word).lower()) for word in words):
            self.kind, self.choices = "choice", {str(word).lower(): word for word in words}
        elif is_number(default):
            self.kind = "integer" if hasattr(default, "__index__") and annotation is not float else "real"
        elif isinstance(default, (tuple, list)) and 0 < len(default) <= 16 and all(map(is_number, default)):
            self.kind = "list"

    def fields(self) -> list[str]:
        """Its name, kind and default; its largest size and the end of its slider; and its choices."""
        if self.choices:
            return [self.name, self.kind, str(self.default).lower(), "0", "0", " ".join(self.choices)]
        values = [float(value) for value in (self.default if self.kind == "list" else [self.default])]
        size = max(abs(value) for value in values)
        slider = 5 * size if size >= 1 else 10 if self.kind == "integer" else 1
        initial = "/".join(repr(value).replace("e+", "e") for value in values)
        return [self.name, self.kind, initial, repr(max(LARGEST, slider)), repr(slider), ""]

    def value(self, text: str) -> object:
        if self.choices:
            return self.choices[text]
        values = [float(part) for part in text.split("/")]
        if self.kind != "list":
            return int(values[0]) if self.kind == "integer" else values[0]
        is_whole = all(isinstance(value, int) for value in self.default) and all(map(float.is_integer, values))
        return (tuple if isinstance(self.default, tuple) else list)(map(int if is_whole else float, values))


def annotation_of(function: Any, keyword: str) -> object:
    annotation = function.__annotations__.get(keyword)
    try:
        return eval(annotation, function.__globals__) if isinstance(annotation, str) else annotation
    except Exception:
        return None  # it names something that only a type checker imports


class Table:
    def __init__(self, names: dict[str, Any]) -> None:
        function = names.get("_pathscope_plan", names.get("plan"))  # see write_plugin in the package
        if not callable(function):
            raise Mistake("it has no function called plan; write 'def plan(problem):'")
        self.plan: Callable[..., Any] = function
        while hasattr(function, "__wrapped__"):
            function = function.__wrapped__
        if not hasattr(function, "__code__"):
            raise Mistake("plan must be a function; write 'def plan(problem):'")
        self.needs = names.get("NEEDS", "graph")
        if self.needs not in ("graph", "grid", "space", "plane"):
            raise Mistake(f'NEEDS must be "graph", "grid", "space" or "plane", not {self.needs!r}')
        self.summary = " ".join((function.__doc__ or names.get("__doc__") or "").strip().split("\n\n")[0].split())
        self.code = function.__code__
        self.parameters = self.read_parameters(function)

    def read_parameters(self, function: Any) -> list[Parameter]:
        count = self.code.co_argcount
        keywords = self.code.co_varnames[:count + self.code.co_kwonlyargcount]
        given = function.__defaults__ or ()
        defaults = {**dict(zip(keywords[count - len(given):], given)), **(function.__kwdefaults__ or {})}
        if count == 0 and not self.code.co_flags & 4:  # 4: it takes *arguments
            raise Mistake("plan must take the problem; write 'def plan(problem):'")
        for keyword in keywords[1:]:
            if keyword not in defaults:
                raise Mistake(f"plan is given only the problem, so its parameter '{keyword}' needs a default")
        parameters = [Parameter(key, defaults[key], annotation_of(function, key)) for key in keywords[1:]]
        return [parameter for parameter in parameters if parameter.kind]

    def description(self, source: str) -> bytes:
        fields = [self.needs, self.summary, str(len(self.parameters))]
        for parameter in self.parameters:
            fields += parameter.fields()
        fields += [line.expandtabs(4).rstrip() for line in source.rstrip().split("\n")]
        return b"".join(field.replace("\0", " ").encode(errors="replace") + b"\0" for field in fields)

    def arguments(self, settings: str) -> dict[str, object]:
        texts = dict(pair.split("=") for pair in settings.split(",") if pair)
        return {each.keyword: each.value(texts[each.name]) for each in self.parameters if each.name in texts}
