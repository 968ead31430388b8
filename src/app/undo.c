#include "app/undo.h"

#include <stdlib.h>
#include <string.h>

#define MOST_BYTES ((size_t)256 << 20)

static void forget(struct change *change) {
    free(change->cells.items);
    grid_finish(&change->map.grid);
}

void undo_finish(struct undo *undo) {
    for (size_t i = 0; i < undo->count; i++) {
        forget(&undo->items[i]);
    }
    free(undo->items);
    *undo = (struct undo){0};
}

static void make_room(struct undo *self) {
    size_t bytes = 0;
    size_t first = self->count;
    while (first > 0 && bytes < MOST_BYTES) {
        const struct change *change = &self->items[--first];
        bytes += sizeof *change + ARRAY_BYTES(&change->cells) + grid_size(&change->map.grid);
    }
    if (first > 0) {
        for (size_t i = 0; i < first; i++) {
            forget(&self->items[i]);
        }
        self->count -= first;
        memmove(self->items, self->items + first, self->count * sizeof *self->items);
    }
}

struct change *undo_begin(struct undo *undo, const struct scene *scene) {
    while (undo->count > undo->done) {
        forget(&undo->items[--undo->count]);
    }
    make_room(undo);
    const bool added = ARRAY_PUSH(undo, (struct change){.query = scene->query});
    undo->done = undo->count;
    return added ? &undo->items[undo->count - 1] : NULL;
}

void map_change_swap(struct map_change *map, struct scene *scene, struct picture_options *picture) {
    struct map_change old = {.grid = scene->world.grid, .frame = scene->frame, .picture = *picture};
    text_copy(old.title, sizeof old.title, scene->title);
    scene->world.grid = map->grid;
    scene->world.grid.unknown_is_free = old.grid.unknown_is_free;
    scene->frame = map->frame;
    text_copy(scene->title, sizeof scene->title, map->title);
    *picture = map->picture;
    *map = old;
}

enum swap_result undo_swap(struct undo *undo, int direction, struct scene *scene,
                           struct picture_options *picture) {
    if (undo->done == (direction < 0 ? 0 : undo->count)) {
        return SWAPPED_NOTHING;
    }
    struct change *change = &undo->items[direction < 0 ? --undo->done : undo->done++];
    const struct query query = scene->query;
    scene->query = change->query;
    change->query = query;
    if (change->map.grid.cells) {
        map_change_swap(&change->map, scene, picture);
        return SWAPPED_MAP;
    }
    struct grid *grid = &scene->world.grid;
    for (size_t i = 0; i < change->cells.count; i++) {
        struct cell_change *cell = &change->cells.items[i];
        const uint8_t value = grid->cells[cell->node];
        grid_set(grid, cell->node, cell->value);
        cell->value = value;
    }
    grid_mark_changed(grid, change->box);
    return change->cells.count > 0 ? SWAPPED_CELLS : SWAPPED_QUERY;
}
