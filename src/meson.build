library_sources = []
# The desktop and the web page each have their own version of a few modules.
desktop_sources = []
web_sources = []
program_sources = []

foreach layer : ['base', 'platform', 'world', 'planners', 'run', 'formats', 'check', 'draw', 'record', 'app', 'shell', 'cli']
  subdir(layer)
endforeach

includes = include_directories('.', 'include')

subdir('python/runner')
library_sources += [embedded_fonts, embedded_themes, embedded_scenes, embedded_lessons, embedded_python]
