library_sources += files(
  'brush.c',
  'frame.c',
  'generate.c',
  'grid.c',
  'grid_graph.c',
  'grid_space.c',
  'moves.c',
  'world.c',
)
