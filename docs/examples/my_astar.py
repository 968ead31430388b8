"""A*, as a textbook gives it. Try: pathscope office --plugin my_astar.py"""

from heapq import heappop, heappush
from typing import Any


def plan(problem: Any, weight: float = 1.0) -> Any:
    """Expands the node with the lowest g + weight * h."""
    g = {problem.start: 0.0}
    parent = {problem.start: None}
    frontier = [(0.0, problem.start)]
    closed = set()
    while frontier:
        _, u = heappop(frontier)
        if u == problem.goal:
            return path_to(u, parent)
        if u in closed:
            continue
        closed.add(u)
        for v, cost in problem.successors(u):
            if v not in g or g[u] + cost < g[v]:
                g[v] = g[u] + cost
                parent[v] = u
                f = g[v] + weight * problem.heuristic(v)
                heappush(frontier, (f, v))
    return None


def path_to(node: Any, parent: Any) -> Any:
    path = []
    while node is not None:
        path.append(node)
        node = parent[node]
    return path[::-1]
