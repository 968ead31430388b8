pathscope: 1
title: "disc"
robot: {disc: 0.5}
cell-size: 0.25
start: [1, 2]
goal: [19, 2]
planners:
  - "visibility:edges=tangent,max-corners=50000"
  - "lazy-prm:vertices=auto,radius=auto,sampler=bandit,stop=both,edge-check=auto,check-step=auto,k=5,max-degree=0,spread=auto,epsilon=0.2,guide-link=0,max-vertices=auto,max-samples=auto"
  - "est:samples=100000,range=auto,goal-bias=0.05,shortcuts=0,edge-check=auto,check-step=auto"
  - "thetastar"
seed: 1
moves: 8
cut-corners: never
diagonal-cost: 1.4142135623730951
unknown: blocked
layers: [+open, +closed, +incons, +edges, +vertices, +rejected, -refused, +step,
         +ellipse, +path, +parents, +values, -heuristic, -cost-to-go, -difference, +faults,
         +margin, -boxes, +poses, +guide, -search-tree, +decision-tree, +trails]
obstacles:
  - circle: [10, 10, 2]
  - rect: [1, 15, 4, 18]
  - polygon: [[12, 15], [18, 15], [15, 19]]
size: [20, 20]
