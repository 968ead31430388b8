pathscope: 1
title: "puzzle"
start: "1,2,3,4,5,6,7,8,9,10,11,12,13,0,14,15"
goal: "1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,0"
planners:
  - "idastar:heuristic=linear-conflict,expansions=50000000"
seed: 1
moves: 8
cut-corners: never
diagonal-cost: 1.4142135623730951
unknown: blocked
layers: [+open, +closed, +incons, +edges, +vertices, +rejected, -refused, +step,
         +ellipse, +path, +parents, +values, -heuristic, -cost-to-go, -difference, +faults,
         +margin, -boxes, +poses, +guide, -search-tree, +decision-tree, +trails]
puzzle: {tiles: 15, max-nodes: 5000}
