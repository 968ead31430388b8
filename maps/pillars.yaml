pathscope: 1
title: A disc among shapes
size: [150, 100]
obstacles:
  - circle: [72, 50, 13]
  - circle: [112, 24, 8]
  - circle: [38, 82, 7]
  - rect: [24, 12, 34, 44]
  - rect: [30, 36, 50, 44]
  - rect: [90, 72, 132, 79]
  - polygon: [[56, 6], [92, 6], [80, 26]]
  - polygon: [[100, 38], [124, 42], [124, 62], [102, 60], [114, 51]]
  - polygon: [[52, 70], [70, 76], [66, 94], [56, 90]]
  - polygon: [[10, 60], [30, 56], [20, 72]]
robot: {disc: 3}
start: [10, 26]
goal: [139, 56]
planners: [informed-rrtstar]
