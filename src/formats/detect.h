// Tells a file's format from its first bytes. The extension plays no part.
#ifndef PATHSCOPE_FORMATS_DETECT_H
#define PATHSCOPE_FORMATS_DETECT_H

#include "formats/document.h"
#include "formats/source.h"

// Scenes and ROS maps both come out as FORMAT_SCENE, and matrices and text grids as FORMAT_MATRIX:
// their readers tell those apart. Fails on a file that is clearly something else.
bool detect_format(const struct source *source, enum format *format, struct error *error);

#endif
