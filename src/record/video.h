// Writes frames as an MP4 or WebM video. The desktop does it in video.c, through ffmpeg, and the
// web page has its own version.
#ifndef PATHSCOPE_RECORD_VIDEO_H
#define PATHSCOPE_RECORD_VIDEO_H

#include "record/sink.h"

// NULL on failure.
struct sink *video_open(const char *path, const struct sink_format *format, struct error *error);

#endif
