pathscope: 1
title: Anytime search with ARA*
map: office
start: [14, 186]
goal: [262, 36]
planners: [arastar]
lesson:
  summary: A path now, and a better one later.
  captions:
    - step: 0
      text: >
        ARA* runs weighted A* again and again, with a weight that falls from 4 to 1. Each pass reuses the work
        of the pass before.
    - step: 4648
      text: >
        The first path costs 426.94, and is proven to be within 38% of the cheapest. A pass expands each cell
        only once. If a closed cell gets a cheaper parent, it waits in the list INCONS for the next pass.
    - step: 7472
      text: >
        The path now costs 406.96, but the goal's g is still 437.14. Why? Cells on the path have got cheaper
        parents, and the path follows those at once. But a lower g is passed on only by expanding, and it has
        not reached the goal yet.
    - step: end
      text: >
        The last pass has weight 1, so its path of cost 333.56 is the cheapest. ARA* took 20,694 expansions in
        all, and plain A* takes 13,287. But ARA* had a path to follow after only 4,648.
  try: >
    Set a limit with the Expansions slider. ARA* then stops with its best path so far, and says how close to
    the cheapest it is proven to be.
