pathscope: 1
title: RRT against RRT*
map: town
start: [62, 158]
goal: [266, 62]
planners: ["rrt:range=20", "rrtstar:samples=3000,range=20"]
lesson:
  summary: A path quickly, or a path that keeps improving.
  captions:
    - step: 0
      text: >
        Both draw the same samples, and step towards each from the nearest vertex. RRT* then picks the
        cheapest parent nearby, and offers the new vertex to its neighbours as a parent.
    - step: 121
      text: >
        Both reach the goal after 121 samples, at a cost of 323.7. RRT stops: it never changes an edge,
        so more samples would not straighten this path.
    - step: 1000
      text: >
        RRT* goes on. As the tree fills in, rewiring slowly straightens its branches into rays from
        the start.
    - step: end
      text: >
        After 3,000 samples its path costs 235.5, within 4% of the shortest. It took 8,980 collision
        checks to RRT's 123.
  try: >
    Press Edit on RRT and give it some shortcuts. How near RRT* does it get, and for how many checks?
