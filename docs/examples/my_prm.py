"""A probabilistic roadmap. Try: pathscope office --plugin my_prm.py"""

from typing import Any

NEEDS = "space"


def plan(problem: Any, vertices: int = 2500, neighbours: int = 10) -> Any:
    """Joins random states to their nearest neighbours, and searches that graph."""
    roadmap = problem.roadmap()
    start, goal = problem.start, problem.goal
    join(problem, roadmap, start, neighbours)
    join(problem, roadmap, goal, neighbours)
    for _ in range(20 * vertices):
        x = problem.sample()
        if problem.state_is_free(x):
            join(problem, roadmap, x, neighbours)
        if len(roadmap) >= vertices:
            break
    return roadmap.shortest_path(start, goal)


def join(problem: Any, roadmap: Any, x: Any, neighbours: int) -> None:
    roadmap.add(x)
    for v in roadmap.nearest(x, neighbours):
        if problem.motion_is_free(v, x):
            roadmap.connect(v, x)
