"""Times the worked A* on the lab map: through `pathscope plan`, and on a grid in plain Python.

Pathscope's time is the whole command, with reading the PNG and starting Python. Each is the best of several rounds.
"""

import json
import math
import os
import pathlib
import subprocess
import sys
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
PATHSCOPE = os.environ.get("PATHSCOPE", ROOT / "build/pathscope")
LAB = pathlib.Path(os.environ.get("PATHSCOPE_DATA", ROOT.parent / "shared/data")) / "eece5550/occupancy_map.png"
START, GOAL = (140, 635), (400, 350)
ROUNDS = 9


class PlainGrid:
    """As a student would write it, with Pathscope's usual moves and heuristic."""

    start, goal = START, GOAL

    def __init__(self, rows):
        self.free = [[cell == "." for cell in row] + [False] for row in rows] + [[False] * (len(rows[0]) + 1)]

    def successors(self, node):
        x, y = node
        free = self.free
        return [((x + dx, y + dy), cost) for dx, dy, cost in MOVES
                if free[y + dy][x + dx] and free[y][x + dx] and free[y + dy][x]]

    def heuristic(self, node):
        dx, dy = abs(node[0] - GOAL[0]), abs(node[1] - GOAL[1])
        return max(dx, dy) + (math.sqrt(2) - 1) * min(dx, dy)


MOVES = [(dx, dy, math.hypot(dx, dy)) for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy]


def plan_plainly(scene):
    sys.path.insert(0, str(ROOT / "docs/examples"))
    from my_astar import plan
    grid = PlainGrid(pathlib.Path(scene).read_text().split("\nmap\n")[1].split())
    began = time.perf_counter()
    path = plan(grid)
    print(json.dumps({"cost": sum(map(math.dist, path, path[1:])), "seconds": time.perf_counter() - began}))


def timed(command):
    began = time.perf_counter()
    environment = {**os.environ, "PATHSCOPE_PYTHON": sys.executable, "PYTHONDONTWRITEBYTECODE": "1"}
    result = json.loads(subprocess.run(command, check=True, capture_output=True, env=environment).stdout)
    return {**result, "whole": time.perf_counter() - began}


def main():
    if not LAB.exists():
        print("the lab map is missing: set PATHSCOPE_DATA")
        sys.exit(77)
    query = [LAB, "--start", "{},{}".format(*START), "--goal", "{},{}".format(*GOAL)]
    with tempfile.TemporaryDirectory() as folder:
        scene = pathlib.Path(folder) / "lab.map"
        subprocess.run([PATHSCOPE, "export", *query, "-o", scene], check=True, capture_output=True)
        rounds = [(timed([PATHSCOPE, "plan", *query, "--plugin", ROOT / "docs/examples/my_astar.py", "--json"]),
                   timed([sys.executable, __file__, scene])) for _ in range(ROUNDS)]
    through, plain = zip(*rounds)
    assert abs(through[0]["cost"] - plain[0]["cost"]) < 1e-6, "the two must solve the same problem"
    whole = min(run["whole"] for run in through)
    for name, key in ("the plain command", "whole"), ("the plain function alone", "seconds"):
        best = min(run[key] for run in plain)
        print(f"pathscope plan takes {whole:.3f} s, and {name} {best:.3f} s: {whole / best:.2f} times as long")


if __name__ == "__main__":
    plan_plainly(sys.argv[1]) if sys.argv[1:] else main()
