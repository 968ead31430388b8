desktop_sources += files(
  'sdl/events.c',
  'sdl/glyphs.c',
  'sdl/window.c',
  'sdl/x11_desktop.c',
)

web_sources += files(
  'web/editor.c',
  'web/gif.c',
  'web/glyphs.c',
  'web/inputs.c',
  'web/markup.c',
  'web/probe.c',
  'web/tab.c',
  'web/video.c',
)
