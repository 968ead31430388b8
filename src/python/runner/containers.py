"""A tree and a roadmap, which show exactly what a planner builds. Their vertices are the states themselves."""

from __future__ import annotations

import math
from heapq import heappop, heappush

from .channel import INDEX, NEAR, Channel, brief
from .space import EDGE, NEAREST, NEIGHBOURHOOD, PARENT, REWIRE, Space

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

    from .space import State


class SpaceProblem(Space):
    def __init__(self, channel: Channel, fields: list[str]) -> None:
        super().__init__(channel, fields)
        self._containers = 0

    def tree(self, root: Any = None) -> Tree:
        """A tree that holds only its root, which is the start unless another is given."""
        return Tree(self, self.start if root is None else self._numbers(root))

    def roadmap(self) -> Roadmap:
        """An empty roadmap."""
        return Roadmap(self)


class Vertices:
    """A set of states. The program keeps a k-d tree of them, and finds the neighbours."""

    def __init__(self, problem: SpaceProblem) -> None:
        self._problem = problem
        self._channel = problem._channel
        self._picture = problem._picture
        self._picture.has_container = True
        self._index = -1  # of its k-d tree, once it has a vertex
        self._states: list[State] = []
        self._shown: dict[State, int] = {}  # each vertex's number in the picture
        self._search: tuple[State, float, int] | None = None  # the last call of `near`

    def _add(self, state: State, line: int) -> None:
        if not self._states:
            self._index = self._problem._containers
            self._problem._containers += 1
        self._shown[state] = self._picture.add_vertex(state, line)
        self._states.append(state)
        self._channel.note(INDEX, line, self._index, *state)
        self._channel.send_if_due()
        if self._search and self._search[0] == state:
            self._show_neighbourhood(line, *self._search)

    def _show_neighbourhood(self, line: int, state: State, radius: float, count: int) -> None:
        if 0 <= radius < 1e9:
            self._picture.show(NEIGHBOURHOOD, line, node=self._shown[state], value=radius, count=count)

    def _vertex(self, given: Any) -> State:
        state = self._problem._numbers(given)
        if state not in self._shown:
            raise ValueError(f"{brief(given)} is not in the {type(self).__name__.lower()}; add it first")
        return state

    def _find(self, state: State, count: int, radius: float) -> list[State]:
        if not self._states:
            return []
        answer = self._channel.ask(NEAR, 0, self._index, min(count, len(self)), float(radius), *state)
        return [self._states[vertex] for vertex in memoryview(answer).cast("I")]

    def nearest(self, state: Any, k: int | None = None) -> Any:
        """The vertex nearest to the state. With k, a list of the k nearest other vertices, nearest first."""
        state = self._problem._numbers(state)
        if k is not None:
            k = max(0, int(k))
            return [vertex for vertex in self._find(state, k + 1, math.inf) if vertex != state][:k]
        if not self._states:
            raise ValueError("the roadmap is empty, so no vertex is nearest")
        vertex = self._find(state, 1, math.inf)[0]
        self._picture.show(NEAREST, self._channel.line(), node=self._shown[vertex],
                           value=self._problem.distance(vertex, state))
        return vertex

    def near(self, state: Any, radius: float) -> list[State]:
        """The other vertices within the radius of the state, nearest first."""
        state = self._problem._numbers(state)
        found = [vertex for vertex in self._find(state, len(self), radius) if vertex != state]
        self._search = (state, float(radius), len(found))
        if state in self._shown:
            self._show_neighbourhood(self._channel.line(), *self._search)
        return found

    def __len__(self) -> int:
        return len(self._states)

    def __contains__(self, state: Any) -> bool:
        return self._problem._numbers(state) in self._shown

    def __iter__(self) -> Iterator[State]:
        return iter(self._states)


def trace_back(parents: dict[State, State | None], last: State | None) -> list[State]:
    path = []
    while last is not None:
        path.append(last)
        last = parents[last]
    return path[::-1]


class Tree(Vertices):
    """It checks no motion. It keeps every vertex's cost right, through rewiring too."""

    def __init__(self, problem: SpaceProblem, root: State) -> None:
        super().__init__(problem)
        self._parents: dict[State, State | None] = {root: None}
        self._children: dict[State, list[State]] = {root: []}
        self._costs = {root: 0.0}
        self._add(root, self._channel.line())

    def _attach(self, state: State, parent: State) -> None:
        self._parents[state] = parent
        self._children[parent].append(state)
        stale = [(parent, state)]
        while stale:
            above, below = stale.pop()
            self._costs[below] = self._costs[above] + self._problem.distance(above, below)
            stale += [(below, child) for child in self._children[below]]

    def add(self, state: Any, parent: Any) -> State:
        """Adds the state as a child of `parent`, and returns it. A state that is in the tree stays as it is."""
        vertex, above, line = self._problem._numbers(state), self._vertex(parent), self._channel.line()
        if vertex not in self._shown:
            self._add(vertex, line)
            self._children[vertex] = []
            self._attach(vertex, above)
            self._picture.show(PARENT, line, node=self._shown[vertex], other=self._shown[above], g=self._costs[vertex])
        return vertex

    def rewire(self, state: Any, parent: Any) -> None:
        """Gives the vertex another parent."""
        vertex, above = self._vertex(state), self._vertex(parent)
        old, before = self._parents[vertex], self._costs[vertex]
        if old is None or vertex in trace_back(self._parents, above):
            raise ValueError(f"{brief(above)} is below {brief(vertex)} in the tree, so as its parent it makes a cycle")
        self._children[old].remove(vertex)
        self._attach(vertex, above)
        self._picture.show(REWIRE, self._channel.line(), node=self._shown[vertex], other=self._shown[above],
                           g=self._costs[vertex], value=before)

    def cost(self, state: Any) -> float:
        """The length of the way from the root to the vertex."""
        return self._costs[self._vertex(state)]

    def parent(self, state: Any) -> State | None:
        """The vertex's parent, or None for the root."""
        return self._parents[self._vertex(state)]

    def path(self, state: Any) -> list[State]:
        """The vertices from the root to this one."""
        return trace_back(self._parents, self._vertex(state))


class Roadmap(Vertices):
    """It checks no motion. Its edges go both ways."""

    def __init__(self, problem: SpaceProblem) -> None:
        super().__init__(problem)
        self._edges: dict[State, dict[State, float]] = {}

    def add(self, state: Any) -> State:
        """Adds the state, unless it is there already, and returns it."""
        vertex = self._problem._numbers(state)
        if vertex not in self._shown:
            self._add(vertex, self._channel.line())
            self._edges[vertex] = {}
        return vertex

    def connect(self, a: Any, b: Any) -> None:
        """Joins two vertices, unless they are joined already."""
        a, b = self._vertex(a), self._vertex(b)
        if a != b and b not in self._edges[a]:
            self._edges[a][b] = self._edges[b][a] = self._problem.distance(a, b)
            self._picture.show(EDGE, self._channel.line(), node=self._shown[a], other=self._shown[b])

    def successors(self, state: Any) -> list[tuple[State, float]]:
        """A list of (vertex, cost), as on a graph."""
        return list(self._edges[self._vertex(state)].items())

    def shortest_path(self, a: Any, b: Any) -> list[State] | None:
        """By Dijkstra's algorithm. None if the two vertices are not connected."""
        a, b = self._vertex(a), self._vertex(b)
        parents: dict[State, State | None] = {}
        heap: list[tuple[float, State, Any]] = [(0.0, a, None)]
        while heap and b not in parents:
            cost, vertex, parent = heappop(heap)
            if vertex not in parents:
                parents[vertex] = parent
                for other, length in self._edges[vertex].items():
                    if other not in parents:
                        heappush(heap, (cost + length, other, vertex))
        return trace_back(parents, b) if b in parents else None
