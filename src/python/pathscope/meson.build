# What pip installs. The program goes inside the package, which finds it there.
interpreter = import('python').find_installation(pure: false)
interpreter.install_sources(
  '__init__.py',
  '_arguments.py',
  '_cell_source.py',
  '_cells.py',
  '_program.py',
  '_results.py',
  'py.typed',
  subdir: 'pathscope',
)
program_folder = interpreter.get_install_dir() / 'pathscope' / 'bin'
