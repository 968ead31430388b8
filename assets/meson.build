embed = [python, files('embed.py'), '@OUTPUT@']

# In the order of enum typeface.
typefaces = [
  ['font_regular', ['Inter-Medium.otf', 'Inter-Medium.ttf', 'DejaVuSans.ttf']],
  ['font_bold', ['Inter-Bold.otf', 'Inter-Bold.ttf', 'DejaVuSans-Bold.ttf']],
  ['font_mono', ['JetBrainsMono-Regular.ttf', 'DejaVuSansMono.ttf']],
]
font_files = []
foreach typeface : typefaces
  font = get_option(typeface[0])
  if font == ''
    font = run_command(python, files('find_font.py'), typeface[1], check: true).stdout().strip()
  endif
  if font == ''
    error('none of @0@ is installed; install one, or give -D@1@=FILE'.format(
      ', '.join(typeface[1]), typeface[0]))
  endif
  font_files += font
endforeach

embedded_fonts = custom_target(
  input: font_files,
  output: 'fonts.c',
  command: [embed, 'embedded_fonts', '@INPUT@'],
)

embedded_themes = custom_target(
  input: ['themes/light.theme', 'themes/dark.theme', 'themes/high-contrast.theme'],
  output: 'themes.c',
  command: [embed, 'embedded_themes', '@INPUT@'],
)
