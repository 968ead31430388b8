pathscope: 1
title: "Runs"
start: [0, 0]
goal: [6, 0]
planners:
  - "dijkstra"
seed: 1
moves: 4
cut-corners: never
diagonal-cost: 1.4142135623730951
unknown: blocked
layers: [+open, +closed, +incons, +edges, +vertices, +rejected, -refused, +step,
         +ellipse, +path, +parents, +values, -heuristic, -cost-to-go, -difference, +faults]
cells: [300, 2]
runs: |
  2. 3x25 294. 1x101
  100# 200?
