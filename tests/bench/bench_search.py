"""A* beside Warthog, whose program $WARTHOG names; and the memory of a search that exhausts a large map."""

import json
import os
import pathlib
import statistics
import subprocess
import tempfile

import measure

ROUNDS = 3
PEER = os.environ.get("WARTHOG")


def ours(scenario):
    result = json.loads(measure.run("scen", scenario, "--json")[2])
    return result["seconds"], result["expanded"]


def theirs(scenario):
    command = [PEER, "--alg", "astar", "--scen", scenario, "--map", scenario.with_suffix("")]
    header, *rows = [line.split("\t") for line in subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()]
    return sum(int(row[header.index("nanos")]) for row in rows) / 1e9, sum(int(row[header.index("expanded")]) for row in rows)


with tempfile.TemporaryDirectory() as folder:
    scene = pathlib.Path(folder, "walled.yaml")
    scene.write_text("pathscope: 1\nstart: [0, 0]\ngoal: [4999, 4999]\ncells: [5000, 5000]\nruns: |\n" + "  5000.\n" * 4998 + "  4998. 2#\n  4998. 1# 1.\n")
    seconds, megabytes, _ = measure.run("plan", scene, status=1)
    print(f"A* exhausts 5000 x 5000 cells in {seconds:.2f} s and {megabytes:.0f} MB: {megabytes / 25:.1f} bytes a cell", flush=True)

measure.need_data()
if not PEER:
    print("set WARTHOG to a release build of its program, for a peer")
for name in "brc202d", "den520d", "Berlin_0_512", "random512-10-0":
    scenario = measure.DATA / f"movingai/{name}.map.scen"
    runs = [(*ours(scenario), *(theirs(scenario) if PEER else ())) for _ in range(ROUNDS)]
    seconds, expanded, *peer = (statistics.median(column) for column in zip(*runs))
    line = f"{name:15} {seconds:5.2f} s, {1e9 * seconds / expanded:3.0f} ns an expansion"
    if peer:
        line += f"; Warthog {peer[0]:5.2f} s, {1e9 * peer[0] / peer[1]:3.0f} ns: {peer[0] / seconds:.2f} times faster"
    print(line, flush=True)
