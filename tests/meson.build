cmocka = dependency('cmocka', required: false, disabler: true)
if is_disabler(cmocka)
  test('c_tests', python, args: ['-c', 'print("cmocka is not installed"); raise SystemExit(77)'])
endif
test_includes = include_directories('.')

# The tests, unlike the sources, may use POSIX anywhere.
posix = declare_dependency(compile_args: ['-D_XOPEN_SOURCE=700', '-D_DEFAULT_SOURCE', '-D_DARWIN_C_SOURCE'])

support = static_library(
  'support',
  ['support/dense.c', 'support/driver.c', 'support/oracle.c', 'support/scenes.c'],
  include_directories: test_includes,
  dependencies: [core_headers, cmocka, posix],
  build_by_default: false,
)

# The worked examples, and a plug-in that misbehaves, are built against the public header alone.
examples = []
example_files = {}
foreach name, folder : {'my_astar': '../docs/examples', 'my_rrt': '../docs/examples', 'unruly': 'app'}
  example = shared_module(
    name,
    folder / name + '.c',
    name_prefix: '',
    include_directories: '../src/include',
    dependencies: libm,
    c_args: strict_warnings,
    build_by_default: false,
  )
  examples += example
  example_files += {name.to_upper(): example.full_path()}
endforeach

# The slowest come first, so that the cores finish together.
foreach file : [
  'unit/planners/test_battery.c',
  'app/test_own_code.c',
  'app/test_plugins.c',
  'app/test_lessons.c',
  'unit/planners/test_fast_paths.c',
  'app/test_monkey.c',
  'unit/run/test_seek.c',
  'unit/draw/test_backlog.c',
  'unit/draw/test_ink.c',
  'unit/world/test_motion.c',
  'app/test_app.c',
  'app/test_motion.c',
  'app/test_animation.c',
  'app/test_tasks.c',
  'app/test_roads.c',
  'unit/run/test_tasks.c',
  'unit/run/test_pace.c',
  'unit/world/test_graphs.c',
  'app/test_files.c',
  'app/test_readings.c',
  'app/test_layout.c',
  'app/test_page.c',
  'app/test_plots.c',
  'app/test_presenting.c',
  'unit/planners/test_sampling.c',
  'unit/run/test_teaching.c',
  'unit/planners/test_traps.c',
  'unit/world/test_world.c',
  'unit/base/test_elementary.c',
  'unit/base/test_containers.c',
  'unit/formats/test_resize.c',
  'unit/platform/test_assertions.c',
  'unit/platform/test_platform.c',
]
  name = file.replace('unit/', '').replace('/test_', '_').replace('.c', '')
  program = executable(
    'test_' + name,
    file,
    include_directories: test_includes,
    link_with: support,
    dependencies: [core_with_assertions, cmocka, posix],
    build_by_default: false,
  )
  test(name, program, env: example_files, depends: examples, timeout: 600)
endforeach

# This one links our own build of stb's code, even where the program uses the system's library.
test(
  'base_stb',
  executable(
    'test_base_stb',
    'unit/base/test_stb.c',
    include_directories: test_includes,
    link_whole: stb_code,
    dependencies: [stb.partial_dependency(compile_args: true, includes: true), libm, cmocka],
    build_by_default: false,
  ),
)

# These run the program as a user does. Status 77 means that a test in the file was skipped.
program_environment = {'PATHSCOPE': pathscope.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'}
foreach name : [
  'terrain', 'sources', 'pictures',
  'plugins', 'window', 'real_data', 'record', 'formats', 'scenes', 'commands', 'lessons', 'bench',
  'lists', 'mazes', 'sides', 'tables', 'courses', 'themes',
  'python',
]
  test(
    name,
    python,
    args: files('program/test_@0@.py'.format(name)),
    env: program_environment,
    depends: pathscope,
    timeout: 600,
  )
endforeach

# These install the program, or look at the project itself, and a sanitizer has nothing to add.
foreach name : get_option('b_sanitize') == 'none' ? ['manual', 'install', 'layers', 'harness', 'python_check', 'package'] : []
  test(
    name,
    python,
    args: files('program/test_@0@.py'.format(name)),
    env: program_environment,
    depends: [pathscope, descriptions],
    timeout: 600,
  )
endforeach

subdir('bench')
if get_option('b_sanitize') == 'none'
  subdir('web')
endif
if get_option('fuzz')
  subdir('fuzz')
endif
