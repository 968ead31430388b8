# The desktop's build of everything below cli/, as the library `core`.

# Fontconfig is optional, and only this file sees it.
fontconfig = dependency('fontconfig', required: false, include_type: 'system')
system_fonts = static_library(
  'system_fonts',
  'system_fonts.c',
  include_directories: includes,
  dependencies: fontconfig,
  c_args: plain_c + strict_warnings + (fontconfig.found() ? ['-DHAS_FONTCONFIG'] : []),
)

libraries = [libm, libdl, dependency('threads'), sdl, sdl_ttf, stb, yaml, cgif]
libraries += declare_dependency(link_with: system_fonts)

library_sources += desktop_sources

# What it takes to compile against the core. `core` adds the library itself.
core_headers = declare_dependency(include_directories: includes, dependencies: libraries)

core_library = static_library(
  'core',
  library_sources,
  dependencies: core_headers,
  c_args: plain_c + strict_warnings + fuzz_coverage,
)
core = declare_dependency(link_with: core_library, dependencies: core_headers)

# Tests always run with assertions on. Where the program has them off, the tests get a second build.
core_with_assertions = core
if get_option('b_ndebug') == 'true' or (
  get_option('b_ndebug') == 'if-release' and get_option('buildtype') in ['release', 'plain']
)
  core_with_assertions = declare_dependency(
    link_with: static_library(
      'core_with_assertions',
      library_sources,
      dependencies: core_headers,
      c_args: plain_c + strict_warnings + fuzz_coverage + ['-UNDEBUG'],
      build_by_default: false,
    ),
    compile_args: '-UNDEBUG',
    dependencies: core_headers,
  )
endif
