pathscope: 1
title: A disc's configuration space
map: pillars
robot: {disc: 4}
start: [10, 26]
goal: [139, 56]
planners: ["rrt-connect:shortcuts=200"]
lesson:
  summary: Grow the obstacles, and move a point.
  captions:
    - step: 0
      text: >
        The robot is a disc of radius 4, so its centre cannot enter the band round each obstacle. If we grow
        the obstacles by that band, the planner only has to move a point. This is the disc's configuration
        space.
    - step: 112
      text: >
        RRT-Connect grew a tree from each end, and they have met. The path costs 264.7. Where two bands
        overlap, a gap that looks open is closed to this robot.
    - step: end
      text: >
        Shortcuts have cut the cost to 232.4. They pull a path tight, but rarely move it to the other side of
        an obstacle. The shortest path for the disc costs 148.74.
  try: >
    In the World tab, move the Radius slider, and watch the gaps close. What is the largest disc that still
    gets through?
