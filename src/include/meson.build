install_subdir('pathscope', install_dir: get_option('includedir'))

# A plug-in needs only the header. The flags keep its arithmetic the same on every machine.
import('pkgconfig').generate(
  name: 'pathscope',
  description: 'The API for Pathscope planner plug-ins',
  version: meson.project_version(),
  extra_cflags: cc.get_supported_arguments('-fPIC', '-ffp-contract=off'),
  libraries: libm,
  install_dir: get_option('datadir') / 'pkgconfig',
)
