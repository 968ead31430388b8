"""Write RRT* here. To watch it: pathscope office --plugin my_rrtstar.py. To test it: pathscope check my_rrtstar.py"""

from typing import Any

NEEDS = "space"


def plan(problem: Any, samples: int = 3000, reach: float = 0.1, goal_bias: float = 0.05) -> Any:
    """Returns the list of states from the start to the goal, or None. It may yield each better path instead."""
    # problem.start, problem.goal    states, which are tuples of floats
    # problem.bounds                 a (low, high) for each axis
    # problem.sample()               a random state, which may be blocked
    # problem.distance(a, b), problem.interpolate(a, b, t), problem.motion_is_free(a, b)
    # problem.tree()                 optional: nearest(a), near(a, radius), add(a, parent), rewire(a, parent),
    #                                cost(a), path(a)
    raise NotImplementedError("write the tree here")
