pathscope: 1
title: An arm's configuration space
map: two-links
robot: {arm: {base: [50, 50], links: [22, 18]}}
start: [-60, -20]
goal: [40, 40]
planners: ["rrt-connect:shortcuts=100"]
lesson:
  summary: Two joints make a map, and its edges wrap.
  captions:
    - step: 0
      text: >
        Each pose of the arm on the left is one point on the right, placed by its two joint angles. The
        dark regions are poses that collide. Point anywhere on the right to see that pose.
    - step: 49
      text: >
        Trees from both ends have met. Angles wrap round, so a branch that leaves by one edge of the square
        comes back by the opposite one.
    - step: end
      text: >
        Shortcuts have cut the path from 451 degrees of motion to 359. The goal was only 117 away in a
        straight line, but an obstacle lies between.
  try: >
    Choose Circle and draw a small obstacle near the arm's base, then one near its reach. Why do they
    look so different on the right?
