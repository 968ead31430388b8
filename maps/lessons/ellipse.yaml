pathscope: 1
title: The ellipse
map: archipelago
start: [120, 160]
goal: [296, 140]
seed: 3
planners: ["rrtstar:samples=800", "informed-rrtstar:samples=800"]
plot: cost
lesson:
  summary: Sample only where it can help.
  captions:
    - step: 0
      text: >
        Until there is a path, informed RRT* is the same as RRT*. So at first, the two trees grow alike.
    - step: 11
      text: >
        The first path costs 251.64. A cheaper path can pass through a point only if that point's distances to
        the start and to the goal add up to less than this. Those points form an ellipse.
    - step: 200
      text: >
        RRT* still samples the whole map. On the right, every sample falls in the ellipse. The ellipse shrinks
        with each better path, and branches outside it are removed.
    - step: end
      text: >
        After 800 samples each, RRT*'s path costs 211.07, and informed RRT*'s costs 204.78. The shortest path
        costs 203.53.
  try: >
    Drag the start and the goal to opposite corners of the map. The ellipse then covers much more of the map.
    How much of the advantage is left?
