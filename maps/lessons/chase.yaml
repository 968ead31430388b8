pathscope: 1
title: The chase
map: trap
start: [5, 14]
goal: [38, 14]
chase: {expansions: 60}
lesson:
  summary: Planning against the clock, with a goal that runs.
  captions:
    - step: 0
      text: >
        The target flees. Each turn the robot plans to where the target is now, makes one move, and
        plans again. It has 60 expansions a move.
    - step: 1
      text: >
        ARA* always finishes its first pass, and this one took 266 expansions to get round the trap. For
        each whole budget overrun, the target gets an extra move.
    - step: end
      text: >
        Caught after 41 moves. Its hasty plans zigzag, but the target ran out of room. The last search
        took just 2 expansions.
  try: >
    In the World tab, have the target dragged, press Play, and steer it yourself. How long can you stay
    free?
