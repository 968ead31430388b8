pathscope: 1
title: What a weight buys
map: cave
start: [19, 149]
goal: [217, 12]
planners: [astar, "wastar:weight=2"]
lesson:
  summary: Trust h more, search less, and pay a little.
  captions:
    - step: 0
      text: >
        Weighted A* orders its open list by g + w × h. Here w = 2, so getting nearer the goal counts
        twice as much as the cost of getting there.
    - step: 500
      text: >
        A* has to rule out every cell that might lie on a cheaper path. The weighted search runs ahead,
        and spreads only where a wall stops it.
    - step: 1514
      text: >
        It is done after 1,514 expansions, at a cost of 304.3. All that the weight promises is at most
        2 times the optimum.
    - step: end
      text: >
        A* needed 6,917 expansions to find the optimum, 294.4. The weight saved 78% of the work, for a
        path only 3.4% dearer.
  try: >
    Press Edit on weighted A* and move the Weight slider. How low can it go before most of the saving is
    lost?
