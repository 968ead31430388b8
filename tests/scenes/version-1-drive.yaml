pathscope: 1
title: "drive"
start: [0, 0]
goal: [6, 0]
planners:
  - "dstar-lite"
seed: 1
moves: 4
cut-corners: never
diagonal-cost: 1.4142135623730951
unknown: blocked
drive: {sensor: 1.5, max-moves: 99}
cues:
  - [0, 1, 0, 0]
  - [0, 6, 2, 5]
layers: [+open, +closed, +incons, +edges, +vertices, +rejected, -refused, +step,
         +ellipse, +path, +parents, +values, -heuristic, -cost-to-go, -difference, +faults,
         +margin, -boxes, +poses, +guide, -search-tree, +decision-tree, +trails]
cells: [7, 3]
grid: |
  .......
  .####..
  .......
