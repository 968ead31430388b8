library_sources += files(
  'figure.c',
  'figure_words.c',
  'film.c',
  'frames.c',
  'gif.c',
  'medium.c',
  'palette.c',
  'recorder.c',
  'storyboard.c',
  'study_figure.c',
)

desktop_sources += files('gif_cgif.c', 'video.c')
