pathscope: 1
title: An arm and its joints
size: [100, 100]
obstacles:
  - circle: [76, 40, 7]
  - circle: [30, 78, 8]
  - polygon: [[30, 14], [46, 10], [42, 26]]
robot: {arm: {base: [50, 50], links: [22, 18]}}
start: [-60, -20]
goal: [40, 40]
planners: ["rrt-connect:shortcuts=100"]
