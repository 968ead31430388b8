pathscope: 1
title: Five links through a gap
size: [120, 100]
obstacles:
  - rect: [80, 22, 85, 54]
  - rect: [80, 72, 85, 100]
  - circle: [28, 52, 8]
robot:
  arm:
    base: [56, 100]
    links: [18, 16, 14, 12, 10]
    limits: [[-180, 0], [-150, 150], [-150, 150], [-150, 150], [-150, 150]]
    self-collision: true
start: [-120, -30, -20, 30, 40]
goal: [-90, 10, 50, 25, 0]
planners: ["rrt-connect:shortcuts=300"]
