project(
  'pathscope',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'buildtype=release', 'b_ndebug=if-release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
python = find_program('python3')

# The same scene and seed must give the same events, so the compiler may not fuse or reorder
# arithmetic.
add_project_arguments(
  '-DPATHSCOPE_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments('-ffp-contract=off', '-fno-math-errno'),
  language: 'c',
)

# GCC packs the two halves of a point, passed by value, through memory, and then stalls on reading
# it back. Without that, checks among shapes are two to three times as fast.
if cc.get_id() == 'gcc'
  add_project_arguments('-fno-tree-slp-vectorize', language: 'c')
endif

# Outside src/platform/posix/ the sources are plain C11, and the compiler refuses anything more.
# SDL and threads define _REENTRANT, which would let part of POSIX back in.
plain_c = cc.get_supported_arguments('-U_REENTRANT', '-Werror=implicit-function-declaration')

strict_warnings = []
if get_option('strict')
  strict_warnings = cc.get_supported_arguments(
    '-Werror',
    '-Wpedantic',
    '-Wconversion',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wmissing-prototypes',
    '-Wold-style-definition',
    '-Wformat=2',
    '-Wcast-qual',
    '-Wwrite-strings',
    '-Wdouble-promotion',
    '-Wundef',
    '-Wvla',
  )
endif

fuzz_coverage = get_option('fuzz') ? ['-fsanitize=fuzzer-no-link'] : []

subdir('assets')
subdir('maps')
subdir('src')

# The web page needs none of the libraries below.
if host_machine.system() == 'wasi'
  subdir('src/shell/web')
  subdir_done()
endif

libm = cc.find_library('m', required: false)
libdl = cc.find_library('dl', required: false)
sdl = dependency('sdl2', version: '>= 2.0.18', include_type: 'system')
sdl_ttf = dependency('SDL2_ttf', version: '>= 2.0.18', include_type: 'system')
yaml = dependency('yaml-0.1')
jansson = dependency('jansson')
cgif = dependency('cgif')

# stb is published as plain headers. Some systems add a pkg-config file, and Debian adds a library.
stb = dependency(get_option('stb_dir') == '' ? 'stb' : '', required: false, include_type: 'system')
if get_option('stb_dir') != ''
  stb = declare_dependency(compile_args: ['-isystem', meson.project_source_root() / get_option('stb_dir')])
endif
foreach header : ['stb_image.h', 'stb_image_write.h']
  if not cc.has_header(header, dependencies: stb)
    error(header, 'was not found. Install stb, or give the folder of its headers as -Dstb_dir=FOLDER.')
  endif
endforeach

# Other people's code gets neither our warnings nor UBSan.
stb_code = static_library(
  'stb_code',
  'src/base/stb.c',
  dependencies: [stb.partial_dependency(compile_args: true, includes: true), libm],
  c_args: cc.get_supported_arguments('-w', '-fno-sanitize=undefined,float-cast-overflow'),
  build_by_default: false,
)
if not cc.has_function('stbi_load_from_memory', dependencies: stb)
  stb = declare_dependency(link_with: stb_code, dependencies: stb)
endif

subdir('src/shell/sdl')

program_folder = get_option('bindir')
if get_option('python_package')
  subdir('src/python/pathscope')
endif

pathscope = executable(
  'pathscope',
  program_sources,
  dependencies: [core, jansson],
  c_args: plain_c + strict_warnings,
  install: true,
  install_dir: program_folder,
)

if not get_option('python_package')
  subdir('src/include')
  subdir('assets/install')
  subdir('tests')
endif
