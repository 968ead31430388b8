library_sources += files(
  'battery.c',
  'examine.c',
  'observer.c',
  'random_scenes.c',
  'shrink.c',
  'traps.c',
)
