# A web page has these too, through WASI.
library_sources += files('file_lock.c', 'file_path.c', 'listing.c', 'streams.c')

desktop_sources += files(
  'child.c',
  'clock.c',
  'interrupt.c',
  'isolate.c',
  'library.c',
  'output.c',
  'process.c',
  'python.c',
  'real_path.c',
  'threads.c',
  'worker.c',
)
