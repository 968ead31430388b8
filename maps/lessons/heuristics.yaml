pathscope: 1
title: Which heuristic?
map: trap
start: [5, 14]
goal: [38, 14]
planners: ["astar:heuristic=zero", "astar:heuristic=euclidean", "astar:heuristic=octile"]
lesson:
  summary: The better the guess, the less there is to search.
  captions:
    - step: 0
      text: >
        The same A* with three heuristics. None ever guesses too high. Zero knows nothing, the straight
        line knows the direction, and octile also knows that moves go along rows, columns and diagonals.
    - step: 150
      text: >
        With h = zero the search spreads evenly in all directions, as Dijkstra's does. The other two
        lean towards the goal, and so into the trap.
    - step: 434
      text: >
        Octile is done after 434 expansions. It is the exact cost on an empty grid, so no heuristic
        that ignores the walls can be tighter.
    - step: end
      text: >
        The straight line took 532 expansions and zero took 974. All three paths cost 42.8: an
        admissible heuristic changes the work, and never the cost.
  try: >
    Press Edit on one of them and choose Manhattan. It needs only 368 expansions, but with diagonal moves
    it guesses too high, so nothing is proven. The map is tinted where it does.
