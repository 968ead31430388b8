# meson test -C build --benchmark --verbose [NAME]. Each prints its figures; none asserts a time.
foreach name : ['seek', 'frames', 'shapes', 'chase']
  program = executable(
    'bench_' + name,
    ['bench_@0@.c'.format(name), 'timing.c'],
    include_directories: test_includes,
    link_with: support,
    dependencies: [core, cmocka],
    build_by_default: false,
  )
  benchmark(name, program, timeout: 0)
endforeach

foreach name : ['recording', 'loading', 'scenarios']
  benchmark(
    name,
    python,
    args: files('bench_@0@.py'.format(name)),
    env: program_environment,
    depends: pathscope,
    timeout: 0,
  )
endforeach
