"""The slowest move of each chase on a course's map, by that course's rules and with 200 ms a move."""

import json

import measure

measure.need_data()
for start, goal in ("9,9", "99,199"), ("249,249", "399,399"):
    result = json.loads(measure.run("plan", measure.DATA / "cmu/hw1_undergrad/map3.txt", "--cut-corners", "always", "--diagonal-cost", 1,
                                    "--start", start, "--goal", goal, "--chase", "--json")[2])
    print(f"{start} to {goal}: caught after {result['moves']} moves; the slowest took {1000 * result['slowest_move_seconds']:.1f} ms, "
          f"{result['slowest_move_seconds'] / 0.2:.2f} of its budget", flush=True)
