"""The rules for the layout of src/. Each takes the sources, and yields a sentence for each violation."""

import collections
import dataclasses
import graphlib
import json
import pathlib
import re
import subprocess

# A layer may use the layers listed for it, and whatever those may use.
BELOW = {
    "include": [],
    "base": ["include"],
    "platform": ["base"],
    "world": ["base"],
    "planners": ["base"],
    "run": ["world", "planners", "platform"],
    "formats": ["run"],
    "check": ["formats"],
    "draw": ["run"],
    "record": ["draw"],
    "app": ["formats", "record"],
    "shell": ["app"],
    "cli": ["shell", "check"],
}

# Each folder of app/ may use those before it. The last is the top of app/ itself.
APP_ORDER = ["ui", "state", "edit", "files", "tools", "kinds", "dialogs", "panels", ""]

# A lower layer declares these functions, and each shell defines them, so a call to one may go upwards.
DEFINED_BY_THE_SHELL = re.compile(r"_?glyph_source_\w+")

MOST_MODULES = 22

# The C11 headers that mean the same everywhere. Any header that is not here or below is the platform's.
STANDARD_HEADERS = {f"{name}.h" for name in """
    assert ctype errno float inttypes limits math stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib
    stdnoreturn string time""".split()}

# How the name of a library's header starts, and the folders that may include it.
LIBRARY_HEADERS = {
    "SDL": ("shell/sdl/",),
    "fontconfig/": ("shell/sdl/",),
    "stb_": ("base/", "formats/", "shell/web/"),
    "yaml.h": ("formats/",),
    "cgif.h": ("record/",),
    "jansson.h": ("cli/",),
    "getopt.h": ("cli/",),
}

# The layers that decide a run's events, which must be the same with every compiler and C library.
EXACT_LAYERS = ("include", "base", "world", "planners", "run", "formats", "check")

# What those layers may not use, since its result is not the same everywhere, and what to use in its place.
VARYING = {
    r"(?:a?(?:sin|cos|tan)h?|atan2|sincos|hypot|cbrt|pow|exp(?:2|10|m1)?|log(?:2|10|1p)?|erfc?|[lt]gamma)[fl]?(?= *\()":
        "base/elementary.h",
    r"f(?:min|max)[fl]?": "min_real or max_real",
    r"qsort|bsearch": "base/containers/sort.h",
    r"s?rand": "pathscope/random.h",
    r"(?<!long )long(?! long)|U?LONG_M(?:IN|AX)|l(?:round|rint)[fl]?|strto(?:u?l|ld)|atol": "a type of a fixed size",
}

# A call that draws a random number: it is passed a generator.
DRAW = re.compile(r"[(,]\s*&?(?:\w+(?:\.|->))*random\s*(?=[,)])")

KIND_ENUM = re.compile(r"enum (?:world|robot|task)_kind \{(.*?)\}", re.S)


def module_of(path):
    """A .c file and its header are one module."""
    return path.rsplit(".", 1)[0]


def folder_of(path, depth):
    """The folder at this depth, where the layer is at 0, or "" if the file is not that deep."""
    folders = path.split("/")[:-1]
    return folders[depth] if depth < len(folders) else ""


def read_calls(objects):
    """Which source uses a function or a variable of which other, given the object file of each."""
    sources = {str(path): source for source, path in objects.items()}
    listing = subprocess.run(["nm", "-gPA", *sources], check=True, capture_output=True, text=True).stdout
    owners, wanted = {}, []
    for path, symbol, kind in re.findall(r"^(.*): (\S+) (\w)", listing, re.M):
        if kind == "U":
            wanted.append((sources[path], symbol))
        else:
            owners[symbol] = sources[path]
    return [(source, owners[symbol], symbol) for source, symbol in wanted if symbol in owners]


@dataclasses.dataclass
class Sources:
    texts: dict  # by the path under src/
    calls: list  # (caller, callee, symbol)

    @classmethod
    def read(cls, root, build):
        texts = {path.relative_to(root).as_posix(): path.read_text() for path in sorted(root.glob("**/*.[ch]"))}
        objects = {}
        for command in json.loads((build / "compile_commands.json").read_text()):
            source, output = (build / command["file"]).resolve(), pathlib.Path(command["output"])
            if source.is_relative_to(root) and output.parent.name in ("libcore.a.p", "pathscope.p"):
                objects[source.relative_to(root).as_posix()] = build / output
        return cls(texts, read_calls(objects))

    def code(self):
        """Each file without its comments."""
        return [(path, re.sub(r'("(?:\\.|[^"\\\n])*")|//.*|/\*[\s\S]*?\*/', r"\1", text))
                for path, text in self.texts.items()]

    def includes(self):
        """(file, header, whether the header is one of ours)"""
        for path, text in self.texts.items():
            for header in re.findall(r'^\s*#\s*include\s*["<](.*?)[">]', text, re.M):
                ours = [name for name in (header, f"include/{header}") if name in self.texts]
                yield path, (ours or [header])[0], bool(ours)

    def uses(self):
        """(user, used, a sentence that says so), by includes and by calls."""
        return ([(path, header, f"{path} includes {header}") for path, header, ours in self.includes() if ours]
                + [(caller, callee, f"{caller} uses {symbol} of {callee}") for caller, callee, symbol in self.calls
                   if not (callee.startswith("shell/") and DEFINED_BY_THE_SHELL.fullmatch(symbol))])


def reach(layer):
    return {layer}.union(*map(reach, BELOW.get(layer, [])))


def layers_are_in_order(sources):
    yield from (f"{path} is in no layer" for path in sources.texts if folder_of(path, 0) not in BELOW)
    yield from (how for user, used, how in sources.uses() if folder_of(used, 0) not in reach(folder_of(user, 0)))


def system_headers_stay_in_their_folders(sources):
    """POSIX is only in a platform's own folder, so the headers at the top of platform/ are free of it too."""
    for path, header, ours in sources.includes():
        folders = [folders for start, folders in LIBRARY_HEADERS.items() if header.startswith(start)]
        is_in_a_platform = folder_of(path, 0) == "platform" and folder_of(path, 1)
        if not (ours or header in STANDARD_HEADERS or (path.startswith(folders[0]) if folders else is_in_a_platform)):
            yield f"{path} includes {header}"
    for path, code in sources.code():
        if not path.startswith(("platform/posix/", "platform/web/")) and re.search(r"#\s*define\s+_\w+_SOURCE\b", code):
            yield f"{path} asks for more than C11"
    for user, used, how in sources.uses():
        if used.startswith("platform/posix/") and used.endswith(".h") and not user.startswith("platform/posix/"):
            yield how


def planners_have_no_clock(sources):
    """The order of the layers already keeps platform/ from them."""
    yield from (f"{path} includes {header}" for path, header, _ in sources.includes()
                if path.startswith("planners/") and header in ("time.h", "stdatomic.h"))


def exact_code(sources):
    """The files of the exact layers, without their comments and the text in their strings."""
    return [(path, re.sub(r"""'(?:\\.|[^'\\])'|"(?:\\.|[^"\\\n])*\"""", '""', code))
            for path, code in sources.code() if folder_of(path, 0) in EXACT_LAYERS]


def runs_use_nothing_that_varies(sources):
    for path, code in exact_code(sources):
        for pattern, instead in VARYING.items():
            yield from (f"{path} uses {name}; use {instead}" for name in re.findall(rf"\b(?:{pattern})\b", code))


def random_draws_are_in_order(sources):
    """C leaves open the order of arguments, operands and initialisers. So each draw has its own statement."""
    for path, code in exact_code(sources):
        for statement in re.split(r";|\)\s+\{", code):
            if len(DRAW.findall(statement)) > 1:
                yield f"{path} draws twice in one statement: {' '.join(statement.split())}"


def pictures_know_no_planner_by_name(sources):
    for path, code in sources.code():
        if folder_of(path, 0) in ("draw", "record", "app"):
            yield from (f"{path} names {name}" for name in re.findall(r"&(\w+_planner)\b", code))


def folders_are_small(sources):
    counts = collections.Counter(module.rpartition("/")[0] for module in set(map(module_of, sources.texts)))
    yield from (f"{folder} has {count} modules" for folder, count in counts.items() if count > MOST_MODULES)


def app_folders_are_in_order(sources):
    ranks = {}
    for path in sources.texts:
        if path.startswith("app/") and folder_of(path, 1) in APP_ORDER:
            ranks[path] = APP_ORDER.index(folder_of(path, 1))
        elif path.startswith("app/"):
            yield f"{path} is in a folder that has no place in the order"
    yield from (how for user, used, how in sources.uses() if {user, used} <= ranks.keys() and ranks[used] > ranks[user])


def canvas_is_below_the_rest_of_draw(sources):
    yield from (how for user, used, how in sources.uses()
                if user.startswith("draw/canvas/") and used.startswith("draw/") and folder_of(used, 1) != "canvas")


def app_and_draw_have_no_circle(sources):
    reasons = {(module_of(user), module_of(used)): how for user, used, how in sources.uses()
               if folder_of(user, 0) in ("app", "draw") and module_of(user) != module_of(used)}
    while True:
        sorter = graphlib.TopologicalSorter()
        for user, used in reasons:
            sorter.add(used, user)
        try:
            return sorter.prepare()
        except graphlib.CycleError as error:
            circle = error.args[1]
            yield "a circle: " + "; ".join(reasons.pop(step) for step in zip(circle, circle[1:]))


def headers_start_with_a_comment(sources):
    yield from (f"{path} does not start with a comment" for path, text in sources.texts.items()
                if path.endswith(".h") and not re.match(r"// \S", text))


def is_own_file(path, constant):
    """A kind's own files have its name in their path. "path" is too common a word, so that one needs "task" too."""
    words = {word.removesuffix("s") for word in re.split(r"[/_.]", path)}
    name = constant.split("_", 1)[1].lower().removesuffix("s")
    return name in words and (name != "path" or "task" in words)


def kind_constants(sources):
    return [name for _, code in sources.code() for body in KIND_ENUM.findall(code)
            for name in re.findall(r"[A-Z_]+", body) if not name.endswith("_KINDS")]


def kinds_are_named_only_in_their_files_and_tables(sources):
    """In a table, a kind is the index of its row: [WORLD_GRID] = ..."""
    named = re.compile(rf"\b(?:{'|'.join(kind_constants(sources))})\b")
    for path, code in sources.code():
        code = re.sub(r"(?<![\w\]])\[\w+\]\s*=(?!=)", "", KIND_ENUM.sub("", code))
        yield from (f"{path} names {name}" for name in sorted(set(named.findall(code))) if not is_own_file(path, name))
