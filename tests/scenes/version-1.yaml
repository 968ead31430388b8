pathscope: 1
title: "Every key of version 1: \"quoted\", é"
start: [0, 1]
goal: [5, 1.25]
planners:
  - "wastar:weight=0.75,heuristic=chebyshev,ties=oldest,reopen=yes"
  - "arastar:weights=3/1.5/1,heuristic=auto,ties=lowest-h,expansions=500,milliseconds=0"
  - "prm:vertices=40,radius=auto,max-vertices=auto,max-samples=9000"
  - "informed-rrtstar:samples=300,range=2.5,goal-bias=0.1,rewire-factor=1.25"
seed: 42
moves: 8
cut-corners: one
diagonal-cost: 1.3
unknown: free
layers: [+open, -closed, +incons, +edges, +vertices, +rejected, +refused, +step,
         +ellipse, +path, -parents, +values, -heuristic, +cost-to-go, -difference, +faults]
camera: {centre: [2.5, 0.75], zoom: 1.5}
frame: {resolution: 0.05, origin: [-1.5, 2, 0.25]}
cells: [6, 3]
grid: |
  ..?...
  .3#9#.
  ..#...
