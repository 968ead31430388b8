"""RRT*, informed RRT* and PRM* on the lab map: beside OMPL if it is installed, and at ten times the samples."""

import json
import os
import statistics
import subprocess

import measure

SEEDS = range(1, 6)
PEER = os.environ.get("OMPL_PEER")


def ours(planner, count, seed):
    settings = f"vertices={count}" if planner == "prmstar" else f"samples={count},range=30"
    result = json.loads(measure.run("plan", *measure.LAB, "-p", f"{planner}:{settings}", "--seed", seed, "--json", status=None)[2])
    return result["seconds"], result["cost"] or float("inf")


def theirs(planner, count, seed):
    command = [PEER, measure.LAB[0], *measure.LAB[2].split(","), *measure.LAB[4].split(","), planner, count, 30, seed]
    return tuple(map(float, subprocess.run(list(map(str, command)), check=True, capture_output=True).stdout.split()))


def medians(runs):
    return [statistics.median(column) for column in zip(*runs)]


measure.need_data()
if not PEER:
    print("OMPL is not installed (libompl-dev), so there is no peer")
for planner, count in ("rrtstar", 100000), ("informed-rrtstar", 100000), ("prmstar", 50000):
    runs = [(*ours(planner, count, seed), *(theirs(planner, count, seed) if PEER else ())) for seed in SEEDS]
    seconds, cost, *peer = medians(runs)
    line = f"{planner:17} {count}: {seconds:.3f} s, cost {cost:.2f}"
    if peer:
        line += f"; OMPL {peer[0]:.2f} s, cost {peer[1]:.2f}: {peer[0] / seconds:.1f} times faster, cost {100 * (cost / peer[1] - 1):+.2f}%"
    fewer, more = (medians([ours(planner, count * tenths // 10, seed) for seed in SEEDS[:3]])[0] for tenths in (1, 100))
    print(f"{line}\n{'':17} ten times the samples: {seconds / fewer:.1f} times the time up to there, {more / seconds:.1f} from there", flush=True)
