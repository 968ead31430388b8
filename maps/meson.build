# The first is the one that the window opens with.
embedded_scenes = custom_target(
  input: [
    'first-search.yaml',
    'office.yaml',
    'town.yaml',
    'cave.yaml',
    'trap.yaml',
    'marsh.yaml',
    'islands.yaml',
    'pillars.yaml',
    'passage.yaml',
    'two-links.yaml',
    'five-links.yaml',
    'romania.yaml',
    'errands.yaml',
    'eight-puzzle.yaml',
    'fifteen-puzzle.yaml',
  ],
  output: 'scenes.c',
  command: [embed, 'embedded_scenes', '@INPUT@'],
)
