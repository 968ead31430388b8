web_sources += files('clock.c', 'file_path.c', 'output.c', 'solitary.c')
