pathscope: 1
title: The narrow passage
map: passage
start: [16, 80]
goal: [134, 20]
planners: ["prm:stop=connected", "prm:stop=connected,sampler=bandit"]
lesson:
  summary: Where uniform sampling fails, and what helps.
  captions:
    - step: 0
      text: >
        The only way across is a thin, bent corridor. Both roadmaps grow until the start and the goal
        are connected. The left samples uniformly; the right learns which of several samplers pays.
    - step: 1500
      text: >
        Nearly all uniform samples land where the roadmap is connected already. The others keep only places
        near an obstacle, between two, or on a rough guess at the path, which is the yellow band.
    - step: end
      text: >
        Uniform sampling needed 1,982 vertices and 106,638 collision checks. The bandit took more
        steps, but most were cheap probes that it threw away: 189 vertices, and 19,323 checks.
  try: >
    One seed proves little. Press Run 50 seeds, and compare the median checks. Then try the bridge
    sampler alone: why does it give up?
