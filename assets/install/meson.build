# Scenes, themes and fonts are built into the program. The scenes are also installed as files, to
# be copied and changed.
data = get_option('datadir')
root = meson.project_source_root()

install_subdir(root / 'maps', install_dir: data / 'pathscope', exclude_files: 'meson.build')
install_subdir(root / 'docs', install_dir: data / 'doc/pathscope', exclude_files: 'images/make.sh')
install_data(root / 'README.md', root / 'LICENSE', install_dir: data / 'doc/pathscope')
install_data('pathscope.desktop', install_dir: data / 'applications')
install_data('pathscope.svg', install_dir: data / 'icons/hicolor/scalable/apps')

descriptions = []
foreach kind, place : {
  'man': ['pathscope.1', get_option('mandir') / 'man1'],
  'bash': ['pathscope', data / 'bash-completion/completions'],
  'zsh': ['_pathscope', data / 'zsh/site-functions'],
}
  descriptions += custom_target(
    kind,
    output: place[0],
    command: [python, files('describe.py'), pathscope, kind],
    capture: true,
    install: true,
    install_dir: place[1],
  )
endforeach
