"""Write PRM here. To watch it: pathscope office --plugin my_prm.py. To test it: pathscope check my_prm.py"""

from typing import Any

NEEDS = "space"


def plan(problem: Any, vertices: int = 2500, neighbours: int = 10) -> Any:
    """Returns the list of states from the start to the goal, or None."""
    # problem.start, problem.goal    states, which are tuples of floats
    # problem.sample()               a random state, which may be blocked
    # problem.state_is_free(a), problem.motion_is_free(a, b), problem.distance(a, b)
    # problem.roadmap()              optional: add(a), nearest(a, k), connect(a, b), shortest_path(a, b)
    raise NotImplementedError("write the roadmap here")
