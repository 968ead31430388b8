"""The problem that a search is given. The graph comes a page of nodes at a time, so most calls ask nothing."""

from __future__ import annotations

import sys
from heapq import heappop, heappush
from time import monotonic

from .channel import EXPAND, PAGE, POP, PUSH, USE_OPEN_LIST, Channel, brief

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

NO_PARENT, USUAL_PARENT = -1, -2
NOT_GIVEN = object()
SPACE_WORDS = ("sample", "distance", "interpolate", "state_is_free", "motion_is_free", "tree", "roadmap")


class Page:
    """The arcs of its node i are those from starts[i] up to starts[i + 1]. graph_talk.c has the layout."""

    def __init__(self, answer: bytes) -> None:
        nodes, arcs, estimates = memoryview(answer)[:12].cast("I")
        view = memoryview(answer)[16:]
        reals, whole = 8 * (arcs + estimates), 4 * (nodes + 1 + arcs)
        self.costs = view[:8 * arcs].cast("d")
        self.estimates = view[8 * arcs:reals].cast("d")
        self.starts = view[reals:reals + 4 * (nodes + 1)].cast("I")
        self.targets = view[reals + 4 * (nodes + 1):reals + whole].cast("I")
        self.names = view[reals + whole:]


class GraphProblem:
    """A graph to search. Nodes are plain values that hash and sort."""

    start: Any
    goal: Any

    def __init__(self, channel: Channel, page_size: int) -> None:
        self._channel = channel
        self._page_size = page_size
        self._pages: dict[int, Page] = {}

    def _number(self, node: Any) -> int:
        raise NotImplementedError

    def _arcs(self, page: Page, first: int, last: int) -> list[tuple[Any, float]]:
        raise NotImplementedError

    def _fetch(self, index: int) -> Page:
        return Page(self._channel.ask(PAGE, 0, index))

    def _numbers(self, node: Any) -> list[float]:
        return [self._number(node)]

    def successors(self, node: Any) -> list[tuple[Any, float]]:
        """A list of (node, cost). Each call shows as an expansion."""
        number = self._number(node)
        channel = self._channel
        frame = sys._getframe(1)
        log = channel.log
        log += (EXPAND, frame.f_lineno if frame.f_code.co_filename == channel.path else channel.line(frame), 1, number)
        if len(log) > channel.batch or monotonic() > channel.due:
            channel.send()
        index, place = divmod(number, self._page_size)
        page = self._pages.get(index) or self._fetch(index)
        return self._arcs(page, page.starts[place], page.starts[place + 1])

    def heuristic(self, node: Any) -> float:
        """The estimated cost from the node to the goal."""
        raise NotImplementedError

    def open_list(self) -> OpenList:
        """An empty priority queue, which the window shows."""
        return OpenList(self)

    if not TYPE_CHECKING:
        def __getattr__(self, name):
            hint = 'write NEEDS = "space" in the file to plan in a space' if name in SPACE_WORDS else (
                "it has start, goal, successors, heuristic and open_list, and on a grid, width and height")
            raise AttributeError(f"a problem on a graph has no '{name}'; {hint}")


class GridProblem(GraphProblem):
    """Nodes are cells, (x, y)."""

    def __init__(self, channel: Channel, page_size: int, width: int, height: int, start: int, goal: int) -> None:
        super().__init__(channel, page_size)
        self.width = width
        self.height = height
        self.start = (start % width, start // width)
        self.goal = (goal % width, goal // width)

    def _number(self, node: Any) -> int:
        try:
            x, y = node
            if type(x) is not int or type(y) is not int:
                x, y = (int(x), int(y)) if x == int(x) and y == int(y) else (-1, -1)
            if 0 <= x < self.width and 0 <= y < self.height:
                number: int = y * self.width + x
                return number
        except (TypeError, ValueError, OverflowError):
            pass
        raise ValueError(f"{brief(node)} is not a node: here a node is a cell (x, y), from (0, 0) to "
                         f"({self.width - 1}, {self.height - 1})")

    def _fetch(self, index: int) -> Page:
        page = self._pages[index] = super()._fetch(index)
        return page

    def _arcs(self, page: Page, first: int, last: int) -> list[tuple[Any, float]]:
        width = self.width
        return [((to % width, to // width), cost) for to, cost in zip(page.targets[first:last], page.costs[first:last])]

    def heuristic(self, node: Any) -> float:
        """The estimated cost from the node to the goal."""
        index, place = divmod(self._number(node), self._page_size)
        return (self._pages.get(index) or self._fetch(index)).estimates[place]


class NamedProblem(GraphProblem):
    """Nodes are strings: the name of a place, or the tiles of a board."""

    def __init__(self, channel: Channel, page_size: int, ends: list[tuple[int, str, float]]) -> None:
        super().__init__(channel, page_size)
        self._names: dict[int, str] = {}
        self._known: dict[str, tuple[int, float]] = {}
        for end in ends:
            self._meet(*end)
        self.start, self.goal = (self._names[number] for number, _, _ in ends)

    def _meet(self, number: int, name: str, estimate: float) -> None:
        if number not in self._names:
            name = f"{name} #{number}" if name in self._known else name
            self._names[number] = name
            self._known[name] = (number, estimate)

    def _number(self, node: Any) -> int:
        try:
            return self._known[node][0]
        except (KeyError, TypeError):
            raise ValueError(f"{brief(node)} is not a node that the search has met: here a node is a name, such as "
                             f"{self.start!r}") from None

    def _fetch(self, index: int) -> Page:
        page = super()._fetch(index)
        for arc in zip(page.targets, str(page.names, "utf-8", "replace").split("\0"), page.estimates):
            self._meet(*arc)
        if self._page_size > 1:  # a page for every board of a puzzle would fill the memory
            self._pages[index] = page
        return page

    def _arcs(self, page: Page, first: int, last: int) -> list[tuple[Any, float]]:
        return [(self._names[to], cost) for to, cost in zip(page.targets[first:last], page.costs[first:last])]

    def heuristic(self, node: Any) -> float:
        """The estimated cost from the node to the goal."""
        self._number(node)
        return self._known[node][1]


def real(what: str, value: Any) -> float:
    if not hasattr(value, "__float__") or value != value:
        raise ValueError(f"{what} must be a number, not {brief(value)}")
    return float(value)


class OpenList:
    """A priority queue of nodes. The lowest priority comes out first, and among equals, the one pushed first."""

    def __init__(self, problem: GraphProblem) -> None:
        self._problem = problem
        self._channel = problem._channel
        self._heap: list[tuple[Any, int, Any]] = []
        self._live: dict[Any, int] = {}  # for each open node, the count of its latest entry
        self._pushes = 0
        self._channel.note(USE_OPEN_LIST, self._channel.line())

    def push(self, node: Any, priority: Any, g: float | None = None, parent: Any = NOT_GIVEN) -> None:
        """Adds the node, or gives it a new priority. A priority is a number, or a tuple whose rest breaks ties.

        `g` and `parent` are only shown. Left out, the parent is the node being expanded, and g follows from it.
        """
        number = self._problem._number
        above = USUAL_PARENT if parent is NOT_GIVEN else NO_PARENT if parent is None else number(parent)
        first, *rest = priority if isinstance(priority, tuple) else (priority,)
        self._pushes += 1
        tie = real("a tie", rest[0]) if rest and hasattr(rest[0], "__float__") else self._pushes
        self._channel.note(PUSH, self._channel.line(), number(node), above,
                           float("nan") if g is None else real("g", g), real("the priority", first), tie)
        self._channel.send_if_due()
        self._live[node] = self._pushes
        heappush(self._heap, (priority, self._pushes, node))

    def pop(self) -> Any:
        """Removes the node with the lowest priority, and returns it."""
        if not self._live:
            raise IndexError("the open list is empty")
        _, count, node = heappop(self._heap)
        while self._live.get(node) != count:
            _, count, node = heappop(self._heap)
        del self._live[node]
        self._channel.note(POP, self._channel.line(), self._problem._number(node))
        self._channel.send_if_due()
        return node

    def __len__(self) -> int:
        return len(self._live)

    def __contains__(self, node: object) -> bool:
        return node in self._live

    def __iter__(self) -> Iterator[Any]:
        return iter(self._live)


def graph_problem(channel: Channel, fields: list[str]) -> GraphProblem:
    """From the fields that graph_talk.c puts in the job."""
    page_size, width, height = map(int, fields[:3])
    if width:
        return GridProblem(channel, page_size, width, height, int(fields[3]), int(fields[6]))
    return NamedProblem(channel, page_size, [(int(fields[i]), fields[i + 1], float(fields[i + 2])) for i in (3, 6)])
