# The program holds the Python side of a plug-in, so that nothing has to be installed.
embedded_python = custom_target(
  input: [
    '__init__.py',
    'channel.py',
    'containers.py',
    'graph.py',
    'job.py',
    'page.py',
    'process.py',
    'space.py',
    'table.py',
  ],
  output: 'python.c',
  command: [embed, 'embedded_python', '@INPUT@'],
)
