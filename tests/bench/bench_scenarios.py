"""A* on every row of every Moving AI scenario. A length that differs fails it."""

import json

import measure

measure.need_data()
for path in sorted(measure.DATA.glob("movingai/*.scen")):
    result = json.loads(measure.run("scen", path, "--json")[2])
    print(f"{path.name:36} {result['queries']:6} queries, {result['mismatches']} mismatches, {result['seconds']:6.2f} s, "
          f"{1e9 * result['seconds'] / result['expanded']:.0f} ns an expansion", flush=True)
