web_sources += files('clock.c', 'file_path.c', 'output.c', 'python.c', 'solitary.c', 'worker.c')
