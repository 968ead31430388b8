pathscope: 1
title: Greedy in a trap
map: trap
start: [5, 14]
goal: [38, 14]
planners: [astar, greedy]
lesson:
  summary: What goes wrong when only h counts.
  captions:
    - step: 0
      text: >
        Greedy best-first search expands the open cell with the lowest h: the one that looks nearest to the
        goal. Unlike A*, it ignores g, the cost of getting there.
    - step: 21
      text: >
        Both searches have run straight into the trap, and both will have to fill it. From inside, every way
        out begins by leading away from the goal.
    - step: 233
      text: >
        Greedy search is done after 233 expansions. But its path goes into the trap and out again, because it
        never gives a cell a better parent. The path costs 49.73.
    - step: end
      text: >
        A* took 434 expansions. It searched the trap too, but its path goes round the trap, and costs 42.8.
  try: >
    Erase a gap in the back of the trap with the right button. When is greedy search as good as A*?
