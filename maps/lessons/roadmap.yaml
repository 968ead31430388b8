pathscope: 1
title: A roadmap on a floor plan
map: office
start: [14, 186]
goal: [262, 36]
planners: ["prm:vertices=400"]
lesson:
  summary: Sample first, and answer queries later.
  captions:
    - step: 0
      text: >
        PRM draws random samples, and keeps the free ones as vertices. It joins each to the nearby vertices
        that it can reach in a straight line. For now, it ignores the start and the goal.
    - step: 120
      text: >
        A group of connected vertices is called a component. The vertices in one room soon connect. But to
        connect two rooms, two vertices must see each other through the doorway.
    - step: 484
      text: >
        PRM drew 482 samples to get 400 free ones. The start and the goal have now joined the roadmap like any
        other vertex.
    - step: end
      text: >
        A* found a path of cost 330.74 on the roadmap, in 83 expansions. On the grid of the same map, it needs
        13,287.
  try: >
    Drag the goal from room to room. The roadmap stays, and only the search runs again. Find a room that the
    roadmap has not reached: there, PRM must draw more samples.
