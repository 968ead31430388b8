"""A 10 s, 1280x720 GIF of each main planner on the lab map; and memory against length."""

import os
import statistics
import tempfile

import measure

measure.need_data()
with tempfile.TemporaryDirectory() as folder:
    command = ["record", *measure.LAB, "--size", "1280x720", "-o", f"{folder}/run.gif"]
    for planner in "astar", "wastar", "prm", "rrtstar", "informed-rrtstar":
        seconds = statistics.median(measure.run(*command, "-p", planner)[0] for _ in range(3))
        print(f"{planner:18} {seconds:.2f} s, {seconds / 10:.2f} of its length; {os.path.getsize(command[-1]) / 1e6:.2f} MB")
    short, long = (measure.run(*command, "--duration", duration)[1] for duration in (10, 100))
    print(f"memory: {short:.0f} MB for 10 s, {long:.0f} MB for 100 s; ratio {long / short:.2f}")
