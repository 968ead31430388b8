pathscope: 1
title: A disc's configuration space
map: pillars
robot: {disc: 4}
start: [10, 26]
goal: [139, 56]
planners: ["rrt-connect:shortcuts=200"]
lesson:
  summary: Grow the obstacles, and the robot is a point.
  captions:
    - step: 0
      text: >
        The robot is a disc of radius 4. Its centre cannot enter the pale band round each obstacle. With
        the obstacles grown by that much, the planner only has to move a point.
    - step: 112
      text: >
        Trees from both ends have met, with a path of cost 264.7. Where two bands overlap, a gap that
        looks open is closed to this robot.
    - step: end
      text: >
        Shortcuts have cut the cost to 232.4. They tighten a path, but seldom move it to the other side
        of an obstacle. The disc's shortest path costs 148.7.
  try: >
    In the World tab, move the Radius slider and watch the gaps close. What is the largest disc that
    still gets through?
