pathscope: 1
title: The edge check that misses
size: [150, 100]
obstacles:
  - rect: [74, 0, 76, 82]
  - rect: [36, 30, 38, 100]
  - rect: [112, 30, 114, 100]
start: [14, 70]
goal: [136, 70]
planners: ["rrt:range=20,edge-check=exact,check-step=8", "rrt:range=20,edge-check=steps,check-step=8"]
lesson:
  summary: Testing points along an edge is not enough.
  captions:
    - step: 0
      text: >
        The same RRT twice. The left checks each edge exactly. The right tests points along it, at most 8
        apart, and these walls are 2 thick.
    - step: 14
      text: >
        The right is done already, with a path of cost 153.35 that goes through 3 walls. Its own check saw
        nothing. Pathscope verifies every path, and marks the stretches that collide.
    - step: end
      text: >
        The exact check took 354 samples to find a real path, of cost 376.44. A check that misses makes
        a planner look both faster and better.
  try: >
    Press Edit on the right, scroll down to More settings, and lower the check step until the path is sound. Then
    press Another seed a few times.
