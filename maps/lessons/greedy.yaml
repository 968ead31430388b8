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
        Greedy best-first search expands whichever open cell looks nearest the goal. Unlike A*, it
        takes no account of what the way there has cost.
    - step: 21
      text: >
        Both have run straight into the trap, and both will have to fill it: from inside, every way out
        starts by leading away from the goal.
    - step: 233
      text: >
        Greedy is out, and done after 233 expansions. But its path still goes into the trap and back,
        because it never gives a cell a better parent. It costs 49.7.
    - step: end
      text: >
        A* took 434 expansions. It searched the trap too, but its path goes round, and costs 42.8.
  try: >
    Erase a gap in the back of the trap with the right button. When is greedy search as good as A*?
