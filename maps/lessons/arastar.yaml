pathscope: 1
title: Anytime search with ARA*
map: office
start: [14, 186]
goal: [262, 36]
planners: [arastar]
lesson:
  summary: A path now, and a better one when there is time.
  captions:
    - step: 0
      text: >
        ARA* runs weighted A* again and again with a falling weight, here from 4 down to 1. Each pass
        starts from what the last one found out.
    - step: 4648
      text: >
        The first path costs 426.9. The open list proves more than the weight promised: it is within 38%
        of the optimum. Closed cells that found a cheaper parent wait in INCONS for the next pass.
    - step: 7472
      text: >
        A later pass brings the cost down to 407.0. It expanded only the cells that were open or in
        INCONS, and those that they improved.
    - step: end
      text: >
        The last pass proves 333.6 optimal. That took 20,694 expansions in all, against 13,287 for plain
        A*, but there was a path to follow after 4,648.
  try: >
    Give it a budget with the Expansions slider. It stops with the best path so far, and says
    how good that is proven to be.
