pathscope: 1
title: A first search
map: first-search
start: [2, 5]
goal: [13, 5]
moves: 4
planners: [astar]
lesson:
  summary: A* cell by cell, with g, h and f in each.
  captions:
    - step: 0
      text: >
        Each cell that A* has seen gets a g, the cost from the start, and an h, a guess at the cost
        still to come. It always expands the open cell with the lowest f = g + h. The start has f = 11.
    - step: 5
      text: >
        Walking straight at the goal adds as much to g as it takes from h, so f stays at 11. Now the
        wall is in the way, and every cell that is left open has an f of at least 13.
    - step: 32
      text: >
        Everything that looked cheaper has been tried, and the search has found the way round the
        foot of the wall. From here f stays at 17.
    - step: end
      text: >
        The goal is expanded after 48 steps, at a cost of 17. No open cell has a lower f, and h never
        guesses too high, so no path is cheaper. The arrows lead back to the start.
  try: >
    Press Reset and choose Predict. Click S, and then each cell that you think comes next. Afterwards press
    End, erase a cell of the wall with the right button, and see what changes.
