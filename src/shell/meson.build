desktop_sources += files(
  'sdl/events.c',
  'sdl/glyphs.c',
  'sdl/window.c',
  'sdl/x11_desktop.c',
)

