"""Write A* here. To watch it: pathscope office --plugin my_astar.py. To test it: pathscope check my_astar.py"""

from typing import Any


def plan(problem: Any, weight: float = 1.0) -> Any:
    """Returns the list of nodes from the start to the goal, or None if there is no path."""
    # problem.start, problem.goal    nodes, which can be keys of a dict
    # problem.successors(node)       a list of (node, cost)
    # problem.heuristic(node)        the estimated cost to the goal
    # problem.open_list()            optional: a queue with push(node, priority) and pop()
    raise NotImplementedError("write the search here")
