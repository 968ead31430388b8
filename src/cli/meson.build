program_sources += files(
  'export.c',
  'help.c',
  'info.c',
  'json.c',
  'main.c',
  'options.c',
  'plan.c',
  'planners.c',
  'record.c',
  'scen.c',
  'setup.c',
  'window.c',
)
