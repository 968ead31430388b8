# The headers here are all that the rest of the program knows of the system. Each platform
# implements them in a folder of its own.
library_sources += files('file_path.c', 'library.c')

subdir('posix')
subdir('web')
