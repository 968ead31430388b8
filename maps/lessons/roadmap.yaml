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
        PRM draws random places, keeps the free ones, and joins each to those nearby that it can reach
        in a straight line. So far it pays no attention to the start or the goal.
    - step: 120
      text: >
        Vertices that are connected share a colour, and the largest group is blue. Rooms soon join up inside,
        but a doorway needs two samples
        that see each other through it.
    - step: 484
      text: >
        It drew 482 samples to get 400 free ones. The start and the goal have now joined the roadmap like
        any other vertex.
    - step: end
      text: >
        A* found a path of cost 330.7 in 83 expansions. On the grid of the same map it needs 13,287.
  try: >
    Drag the goal from room to room. The roadmap stays, and only the search runs again. Find a room that
    it had not reached: there it has to sample on.
