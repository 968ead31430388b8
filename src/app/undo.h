// Undo and redo. A change holds what the scene does not have at present, so applying it is a swap,
// and the same swap serves both ways.
#ifndef PATHSCOPE_APP_UNDO_H
#define PATHSCOPE_APP_UNDO_H

#include "formats/picture.h"
#include "run/scene.h"

struct cell_change {
    ps_node node;
    uint8_t value;
};

struct cell_changes {
    struct cell_change *items;
    size_t count;
    size_t capacity;
};

// A whole map, and what goes with it.
struct map_change {
    struct grid grid; // with no cells if the change keeps the map
    struct frame frame;
    char title[SCENE_TITLE_SIZE];
    struct picture_options picture;
};

struct change {
    struct cell_changes cells; // each node at most once
    struct box box;            // round them
    struct query query;
    struct map_change map;
};

// An array; starts zeroed. Past 256 MB the oldest changes are forgotten.
struct undo {
    struct change *items;
    size_t count;
    size_t capacity;
    size_t done; // those before this can be undone, and the rest redone
};

enum swap_result { SWAPPED_NOTHING, SWAPPED_QUERY, SWAPPED_CELLS, SWAPPED_MAP };

void undo_finish(struct undo *undo);
// Starts a change that remembers the query as it is now. NULL when memory runs out.
struct change *undo_begin(struct undo *undo, const struct scene *scene);
// `direction` is -1 to undo and 1 to redo.
enum swap_result undo_swap(struct undo *undo, int direction, struct scene *scene,
                           struct picture_options *picture);
// Exchanges the map with the scene's. The rule for unknown cells stays with the scene.
void map_change_swap(struct map_change *map, struct scene *scene, struct picture_options *picture);

#endif
