pathscope: 1
title: RRT against RRT*
map: plaza
start: [44, 132]
goal: [286, 84]
planners: ["rrt:range=20", "rrtstar:samples=3000,range=20"]
plot: cost
lesson:
  summary: One quick path, or one that improves.
  captions:
    - step: 0
      text: >
        Both planners draw the same samples. Each finds the vertex nearest to the sample, and grows its tree
        one step from there towards the sample.
    - step: 120
      text: >
        The vertices are the same, but some edges differ. RRT keeps the nearest vertex as the parent. RRT*
        picks the cheapest parent nearby. It also gives nearby vertices a new parent if that lowers their
        cost, which is called rewiring.
    - step: 252
      text: >
        Both reach the goal after 252 samples. RRT's path costs 389.9, and RRT stops: it never changes an
        edge, so more samples would not help. RRT*'s path costs 374.86, and RRT* goes on.
    - step: 500
      text: >
        New samples fill the gaps in the tree, and rewiring cuts the corners of the path. It now costs 351.65.
    - step: 865
      text: >
        Rewiring can move a whole branch at once. Here it gives the path another route, and its cost drops
        from 339.74 to 279.25.
    - step: 1500
      text: >
        From now on the gains are small. The branches slowly straighten into rays that spread from the start,
        and from the corners of obstacles.
    - step: end
      text: >
        After 3,000 samples, the path costs 267.39, within 2% of the shortest. The price is 8,535 collision
        checks, where RRT needed 253.
  try: >
    Press Edit on RRT, and give it some shortcuts. How close to RRT* does it get, and with how many checks?
