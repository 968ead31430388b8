# The app as one WebAssembly module. bundle.js puts it into the page.

stb_folder = get_option('stb_dir') == '' ? '/usr/include/stb' : meson.project_source_root() / get_option('stb_dir')
stb = declare_dependency(compile_args: ['-isystem', stb_folder])

# Other people's code does not get our warnings.
stb_code = static_library(
  'stb_code',
  ['../../base/stb.c', 'stb_truetype.c'],
  dependencies: stb,
  c_args: ['-w', '-DSTBI_NO_THREAD_LOCALS'],
  build_by_default: false,
)

app_code = static_library(
  'app_code',
  library_sources + web_sources,
  include_directories: includes,
  dependencies: stb,
  c_args: plain_c + strict_warnings,
)

# Meson's own link step passes flags that wasm-ld rejects.
custom_target(
  input: [app_code, stb_code],
  output: 'pathscope.wasm',
  command: [
    cc.cmd_array(), '--target=wasm32-wasi', '-mexec-model=reactor', '-o', '@OUTPUT@',
    '-Wl,--whole-archive', '@INPUT@', '-Wl,--no-whole-archive', '-Wl,--strip-debug',
    # With the stack first, overflowing it is a trap and cannot spoil other data.
    '-Wl,-z,stack-size=2097152,--stack-first',
    # Below 2 GB, an address is the same as a signed and as an unsigned number.
    '-Wl,--max-memory=2147418112',
  ],
  build_by_default: true,
)
