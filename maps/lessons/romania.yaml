pathscope: 1
title: From Arad to Bucharest
map: romania
start: Arad
goal: Bucharest
layers: [+search-tree]
lesson:
  summary: The textbook road map, with its search tree.
  captions:
    - step: 0
      text: >
        Here h is the distance to Bucharest as the crow flies: 366 from Arad. The search tree shows
        g + h = f for each town that has been seen.
    - step: 3
      text: >
        Sibiu came first with f = 393, then Rimnicu Vilcea with 413. Next is Fagaras with 415, just ahead
        of Pitesti with 417.
    - step: 4
      text: >
        Bucharest has been seen, by way of Fagaras, at a cost of 450. A search that stopped here would
        be wrong: Pitesti is still open with a lower f, so a cheaper way may lead through it.
    - step: end
      text: >
        And so it did. Bucharest got Pitesti as its parent, and was then expanded at a cost of 418. A*
        stops when it expands the goal, not when it first sees it.
  try: >
    Choose Greedy best-first under More, and press End. It needs only 4 expansions, and takes the road that costs 450.
