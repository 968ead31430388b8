pathscope: 1
title: A narrow passage
size: [150, 100]
obstacles:
  - polygon: [[52, 0], [98, 0], [98, 60], [76, 60], [76, 36], [52, 36]]
  - polygon: [[52, 38], [74, 38], [74, 62], [98, 62], [98, 100], [52, 100]]
start: [16, 80]
goal: [134, 20]
planners: ["prm:stop=connected", "prm:stop=connected,sampler=bandit"]
