pathscope: 1
title: "chase"
start: [0, 0]
goal: [7, 0]
planners:
  - "arastar:weights=4/3/2.5/2/1.5/1,heuristic=auto,ties=lowest-h,expansions=0,milliseconds=0"
seed: 1
moves: 4
cut-corners: never
diagonal-cost: 1.4142135623730951
unknown: blocked
chase: {target: dragged, milliseconds: 200, expansions: 50, max-moves: 30}
cues:
  - [1, 5, 1]
layers: [+open, +closed, +incons, +edges, +vertices, +rejected, -refused, +step,
         +ellipse, +path, +parents, +values, -heuristic, -cost-to-go, -difference, +faults,
         +margin, -boxes, +poses, +guide, -search-tree, +decision-tree, +trails]
cells: [8, 2]
grid: |
  ........
  ........
