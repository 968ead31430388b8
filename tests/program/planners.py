"""Small Python planners, and ways to spoil them, for the tests."""

from support import ROOT

EXAMPLES = ROOT / "docs/examples"
ASTAR = (EXAMPLES / "my_astar.py").read_text()

WITH_OPEN_LIST = """\
def plan(problem):
    frontier = problem.open_list()
    frontier.push(problem.start, problem.heuristic(problem.start))
    g, parent = {problem.start: 0}, {}
    while frontier:
        u = frontier.pop()
        if u == problem.goal:
            path = [u]
            while path[-1] in parent:
                path.append(parent[path[-1]])
            return path[::-1]
        for v, cost in problem.successors(u):
            if v not in g or g[u] + cost < g[v] - 1e-9:
                g[v], parent[v] = g[u] + cost, u
                frontier.push(v, g[v] + problem.heuristic(v))
"""

# It uses no container.
RRTSTAR = """\
import math
NEEDS = "space"

def plan(problem, samples=150):
    d, free, goal = problem.distance, problem.motion_is_free, problem.goal
    step = 0.3 * math.dist(*zip(*problem.bounds))
    parent, cost = {problem.start: None}, {problem.start: 0}

    def pass_down(u):
        for v in [v for v in parent if parent[v] == u]:
            cost[v] = cost[u] + d(u, v)
            pass_down(v)

    for _ in range(samples):
        x = problem.sample()
        nearest = min(cost, key=lambda v: d(v, x))
        if d(nearest, x) > step:
            x = problem.interpolate(nearest, x, step / d(nearest, x))
        if x in cost or not free(nearest, x):
            continue
        near = [v for v in cost if v == nearest or (d(v, x) < step / 2 and free(v, x))]
        parent[x] = min(near, key=lambda v: cost[v] + d(v, x))
        cost[x] = cost[parent[x]] + d(parent[x], x)
        for v in near:
            if cost[x] + d(x, v) < cost[v]:
                parent[v], cost[v] = x, cost[x] + d(x, v)
                pass_down(v)
    last = [v for v in cost if d(v, goal) < step and free(v, goal)]
    if not last:
        return None
    path = [goal, min(last, key=lambda v: cost[v] + d(v, goal))]
    while parent[path[-1]]:
        path.append(parent[path[-1]])
    return path[::-1]
"""


def changed(source, *pairs):
    """Each pair is a text that must be there once, and what takes its place."""
    for old, new in zip(pairs[::2], pairs[1::2]):
        assert source.count(old) == 1, old
        source = source.replace(old, new)
    return source


def after_expansions(count, statement):
    """A* that runs the statement, on line 20, just before one more expansion."""
    line = "        closed.add(u)\n"
    return changed(ASTAR, line, f"{line}        if len(closed) > {count}: {statement}\n")


NEVER_LOWERS = changed(ASTAR, "v not in g or g[u] + cost < g[v]", "v not in g")
TESTS_GOAL_EARLY = changed(ASTAR, "                f = g[v]", """\
                if v == problem.goal:
                    return path_to(v, parent)
                f = g[v]""")
