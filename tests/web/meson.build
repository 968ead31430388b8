# These drive the page that ./run has built, in a real browser. A sanitizer has nothing to add.
node = find_program('node', required: false)
page = meson.project_build_root() / 'web/index.html'
if not (node.found() and import('fs').exists(page))
  test('web', python, args: ['-c', 'print("the page is not built; use ./run test"); raise SystemExit(77)'])
  subdir_done()
endif

page_environment = program_environment + {'PATHSCOPE_PAGE': page}
foreach name : ['same', 'files', 'using', 'keeping', 'sharing', 'python']
  test(
    'web_' + name,
    node,
    args: files(name + '.test.js'),
    env: page_environment,
    depends: pathscope,
    suite: 'web',
    timeout: 600,
  )
endforeach

benchmark('page', node, args: files('bench_page.js'), env: page_environment, depends: pathscope, timeout: 0)
