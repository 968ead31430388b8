pathscope: 1
title: The ellipse
map: islands
start: [95, 160]
goal: [355, 140]
planners: ["rrtstar:samples=2000", "informed-rrtstar:samples=2000"]
lesson:
  summary: Sample only where a better path could pass.
  captions:
    - step: 0
      text: >
        Until there is a path, informed RRT* is just RRT*: the two trees will grow alike.
    - step: 23
      text: >
        The first path costs 332.2. A cheaper one can only pass through places whose distances to the start
        and the goal add up to less than that. Those places form an ellipse.
    - step: 400
      text: >
        RRT* still samples the whole map. On the right, every sample falls in the ellipse, which
        shrinks with each better path, and vertices outside it are pruned.
    - step: end
      text: >
        After 2,000 samples each, the costs are 278.25 and 275.59. The shortest path costs 274.17.
  try: >
    Draw a wall between the start and the goal, from the top nearly to the bottom. The long way round
    makes the ellipse large: how much is left of the advantage?
