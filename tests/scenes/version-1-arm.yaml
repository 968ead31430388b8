pathscope: 1
title: "arm"
robot:
  arm:
    base: [10, 10]
    links: [3, 3, 2]
    limits: [wrap, [-120, 120], wrap]
    self-collision: true
cell-size: 2
start: [-40, 0, 0]
goal: [40, 30, -20]
planners:
  - "rrt-connect:samples=100000,range=auto,goal-bias=0,shortcuts=5,edge-check=balls,check-step=auto"
seed: 1
moves: 8
cut-corners: never
diagonal-cost: 1.4142135623730951
unknown: blocked
layers: [+open, +closed, +incons, +edges, +vertices, +rejected, -refused, +step,
         +ellipse, +path, +parents, +values, -heuristic, -cost-to-go, -difference, +faults,
         +margin, -boxes, +poses, +guide, -search-tree, +decision-tree, +trails]
axes: [3, 1]
obstacles:
  - circle: [17, 10, 1]
size: [20, 20]
