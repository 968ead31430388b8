pathscope: 1
title: What a weight buys
map: cave
start: [19, 149]
goal: [217, 12]
planners: [astar, "wastar:weight=2"]
plot: expansions
lesson:
  summary: Less search, for a slightly longer path.
  captions:
    - step: 0
      text: >
        Weighted A* orders its open list by g + w × h. Here w = 2, so the distance to the goal counts twice as
        much as the cost so far.
    - step: 500
      text: >
        A* must rule out every cell that might lie on a cheaper path. Weighted A* runs ahead, and spreads only
        where a wall stops it.
    - step: 1514
      text: >
        Weighted A* is done after 1,514 expansions, with a path of cost 304.3. The weight guarantees only that
        this is at most 2 times the cheapest cost.
    - step: end
      text: >
        A* needed 6,917 expansions to find the cheapest path, which costs 294.36. The weight saved 78% of the
        work, for a path that is only 3.4% longer.
  try: >
    Press Edit on weighted A*, and move the Weight slider. How low can the weight go before most of the saving
    is lost?
