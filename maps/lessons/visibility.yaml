pathscope: 1
title: Grid against visibility graph
map: pillars
start: [10, 26]
goal: [139, 56]
cell-size: 4
planners: [astar, visibility]
lesson:
  summary: The shortest path bends only at corners.
  captions:
    - step: 0
      text: >
        On the left, A* searches a grid laid over the shapes; a cell that meets one is blocked. On the
        right, the nodes will be the obstacles' corners, joined where they see each other.
    - step: 195
      text: >
        The grid's best path costs 166.05. It can only go in eight directions, and its coarse cells have
        closed the narrow gaps.
    - step: 220
      text: >
        The visibility graph is built, with 219 nodes; most stand round the circles. The same A* now
        searches it.
    - step: end
      text: >
        Its path costs 142.72, and is the shortest at any angle, but for the straight sides that stand in
        for the circles. The grid's is 16% longer.
  try: >
    Press Edit, open the World tab, and make the cell size smaller. The gaps open, but even at 0.5 the
    grid's path is 5% longer.
