// What passes between the window and a worker that runs a plug-in: a job one way, and frames the
// other. Both sides are the same program, so numbers and structs go as they lie in memory.
#ifndef PATHSCOPE_RUN_REMOTE_WIRE_H
#define PATHSCOPE_RUN_REMOTE_WIRE_H

#include "base/containers/array.h"
#include "run/scene/planner_config.h"

struct span {
    const uint8_t *bytes;
    size_t size;
};

// A field is a uint32_t size, that many bytes, and a NUL. False when memory runs out.
bool wire_put(struct byte_array *out, const void *bytes, size_t size);
bool wire_put_text(struct byte_array *out, const char *text);
// These take a field off the front of `rest`. If there is none, they give an empty one.
struct span wire_take(struct span *rest);
const char *wire_take_text(struct span *rest);
// False unless the field has this size.
bool wire_take_value(struct span *rest, void *value, size_t size);

// A job is three fields: the plug-in's path, its contents, and a scene file that has this one
// planner. With no scene, it asks for the planner's table.

enum frame_kind {
    FRAME_TABLE,    // see stand_in.h
    FRAME_STEP,     // the step in the codec's form, and then a struct step_facts
    FRAME_STANDING, // a struct standing, before the first step and the last
    FRAME_GUIDE,    // the points of the space's guide
    FRAME_FAULT,    // text: why the next step ends as PS_FAULTY
    FRAME_FAILURE,  // text: why nothing more will come
};

// No text has these bytes, so whatever lies between frames is known to have been printed.
#define FRAME_MARK UINT32_C(0xFFF8FEFF)
#define FRAME_MARK_BYTE 0xFF

struct frame_head {
    uint32_t mark;
    uint32_t kind;
    uint32_t size; // of what follows
    uint32_t hash; // of the same; a stray write by a plug-in must not reach the window
};

struct step_facts {
    double seconds;  // of planning, so far
    uint64_t random; // the generator's state
};

// What the window cannot work out from the events.
struct standing {
    struct setting settings[PS_MAX_PARAMS]; // with every "auto" worked out
    bool has_ended;
    bool is_timed;
    bool is_full; // as planner_view_is_full
};

#endif
