// Where frames go. Each is encoded as it comes, so memory does not grow with length, and nothing
// appears under the output's name until the last is in.
#ifndef PATHSCOPE_RECORD_SINK_H
#define PATHSCOPE_RECORD_SINK_H

#include "draw/canvas/raster.h"
#include "draw/canvas/theme.h"
#include "platform/file_path.h"

enum medium { MEDIUM_GIF, MEDIUM_MP4, MEDIUM_WEBM, MEDIUM_FRAMES, MEDIUM_PNG, MEDIUM_SVG };

// Browsers slow down any GIF that is faster.
enum { GIF_MOST_FPS = 50 };

struct sink_format {
    enum medium medium;
    int width;
    int height;
    double fps;
    const struct theme *theme;
};

struct sink {
    // Shows the raster, which has the format's size, for that many frames.
    bool (*add)(struct sink *sink, const struct raster *raster, int frames, struct error *error);
    bool (*commit)(struct sink *sink, struct error *error);
    // Without a commit, it leaves no trace.
    void (*destroy)(struct sink *sink);
    // True while an encoder that works in the background needs time to catch up. It may be NULL.
    bool (*is_busy)(const struct sink *sink);
};

static inline bool sink_is_busy(const struct sink *sink) {
    return sink && sink->is_busy && sink->is_busy(sink);
}

static inline void sink_destroy(struct sink *sink) {
    if (sink) {
        sink->destroy(sink);
    }
}

#endif
