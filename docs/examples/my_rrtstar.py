"""RRT*. Try: pathscope office --plugin my_rrtstar.py"""

import math
import random
from typing import Any

NEEDS = "space"


def plan(problem: Any, samples: int = 3000, reach: float = 0.1, goal_bias: float = 0.05) -> Any:
    """Grows a tree towards random samples, and rewires it to keep its paths short."""
    tree, goal = problem.tree(), problem.goal
    free, d = problem.motion_is_free, problem.distance
    step = reach * math.dist(*zip(*problem.bounds))
    best = math.inf
    for i in range(10 * samples):
        # Past its budget, it goes on only while a path may still come.
        if i >= samples and (goal in tree or len(tree) > samples):
            break
        x = problem.sample()
        if random.random() < goal_bias:
            x = goal
        nearest = tree.nearest(x)
        if d(nearest, x) > step:
            x = problem.interpolate(nearest, x, step / d(nearest, x))
        if x in tree or not free(nearest, x):
            continue
        near = tree.near(x, radius(step, len(tree), len(x)))
        choices = sorted((tree.cost(v) + d(v, x), v) for v in [nearest, *near])
        tree.add(x, next(v for _, v in choices if v == nearest or free(v, x)))
        for v in near:
            if tree.cost(x) + d(x, v) < tree.cost(v) and free(x, v):
                tree.rewire(v, x)
        if goal in tree and tree.cost(goal) < best:
            best = tree.cost(goal)
            yield tree.path(goal)


def radius(step: float, n: int, dimension: int) -> float:
    """It shrinks as the tree grows."""
    return step * min(1, 12 * math.pow(math.log(n + 1) / (n + 1), 1 / dimension))
