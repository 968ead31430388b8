cmocka = dependency('cmocka', required: false, disabler: true)
test_includes = include_directories('.')

support = static_library(
  'support',
  ['support/dense.c', 'support/driver.c', 'support/oracle.c', 'support/scenes.c'],
  include_directories: test_includes,
  dependencies: [core, cmocka],
  build_by_default: false,
)

foreach name : [
  'battery', 'monkey', 'seek', 'motion', 'app', 'app_motion',
  'app_tasks', 'tasks', 'graphs', 'files', 'sampling', 'teaching', 'traps', 'world',
]
  program = executable(
    'test_' + name,
    'test_@0@.c'.format(name),
    include_directories: test_includes,
    link_with: support,
    dependencies: [core, cmocka],
    build_by_default: false,
  )
  test(name, program, timeout: 600)
endforeach

# These run the program as a user does. Status 77 means that one was skipped, and it says why.
program_environment = {'PATHSCOPE': pathscope.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'}
foreach name : ['plugins', 'lessons', 'window', 'real_data', 'record', 'formats', 'scenes', 'commands', 'layers']
  test(
    name,
    python,
    args: files('program/test_@0@.py'.format(name)),
    env: program_environment,
    depends: pathscope,
    timeout: 600,
  )
endforeach

subdir('bench')
if get_option('fuzz')
  subdir('fuzz')
endif
