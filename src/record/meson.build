library_sources += files(
  'figure.c',
  'frames.c',
  'gif.c',
  'pace.c',
  'palette.c',
  'recorder.c',
  'sink.c',
  'study_figure.c',
  'video.c',
)
