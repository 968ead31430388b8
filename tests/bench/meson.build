# meson test -C build --benchmark --verbose [NAME]. Each prints its figures; none asserts a time.
foreach name : ['seek', 'frames', 'shapes', 'chase']
  program = executable(
    'bench_' + name,
    ['bench_@0@.c'.format(name), 'timing.c'],
    include_directories: test_includes,
    link_with: support,
    dependencies: [core, cmocka, posix],
    build_by_default: false,
  )
  benchmark(name, program, timeout: 0)
endforeach

peer_map = static_library(
  'peer_map',
  'peer_map.c',
  include_directories: test_includes,
  dependencies: core,
  build_by_default: false,
)

# OMPL is optional. Debian's pkg-config file for it names a folder and a package that are not there.
ompl = cc.find_library('ompl', required: false)
eigen = dependency('eigen3', required: false, include_type: 'system')
bench_environment = program_environment
bench_programs = [pathscope]
if ompl.found() and eigen.found() and add_languages('cpp', native: false, required: false)
  ompl_headers = []
  foreach folder : ['/usr/include/ompl-1.5', '/usr/include/ompl-1.6', '/usr/include/ompl-1.7']
    ompl_headers += ['-isystem', folder]
  endforeach
  ompl_peer = executable(
    'ompl_peer',
    'ompl_peer.cpp',
    cpp_args: ompl_headers,
    include_directories: test_includes,
    link_with: peer_map,
    dependencies: [core, ompl, eigen, dependency('threads')],
    build_by_default: false,
  )
  bench_environment += {'OMPL_PEER': ompl_peer.full_path()}
  bench_programs += ompl_peer
endif

foreach name : ['search', 'sampling', 'window', 'recording', 'loading', 'scenarios', 'course_chase', 'python']
  benchmark(
    name,
    python,
    args: files('bench_@0@.py'.format(name)),
    env: bench_environment,
    depends: bench_programs,
    timeout: 0,
  )
endforeach
