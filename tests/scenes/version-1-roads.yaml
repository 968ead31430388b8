pathscope: 1
title: "roads"
lesson:
  summary: "Short."
  captions:
    - step: 0
      text: "One: \"1\""
    - step: 3
      text: "Two"
    - step: end
      text: "Three"
  try: "Again."
start: "A: é"
goal: "C"
planners:
  - "astar:heuristic=auto,ties=lowest-h,reopen=yes"
seed: 1
moves: 8
cut-corners: never
diagonal-cost: 1.4142135623730951
unknown: blocked
tour: {return: true}
stops:
  - "B"
layers: [+open, +closed, +incons, +edges, +vertices, +rejected, -refused, +step,
         +ellipse, +path, +parents, +values, -heuristic, -cost-to-go, -difference, +faults,
         +margin, -boxes, +poses, +guide, -search-tree, +decision-tree, +trails]
area: [-1, -1, 11, 11]
edges:
  - ["A: é", "B", 3]
  - ["B", "C", 4, one-way]
  - ["C", "D", 10]
  - ["D", "A: é", 2]
  - ["C", "A: é", 10]
heuristic:
  "A: é": 5
  "B": 3
  "C": 0
  "D": 1
nodes: {
  "A: é": [0, 0],
  "B": [10, 0],
  "C": [10, 10],
  "D": [0, 10]}
