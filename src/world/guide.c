#include "world/guide.h"

#include "base/number.h"
#include "world/collision.h"

#include <stdlib.h>

enum { COARSEST = 32, FINEST = 256 };

struct places {
    const struct world *world;
    struct point first;
    double spacing;
    int columns;
    int rows;
    int *came_from; // plus two: 0 is unseen, and 1 is the path's own end
    int *queue;
    int queued;
};

static struct point place_at(const struct places *self, int index) {
    const int row = index / self->columns;
    return (struct point){self->first.x + index % self->columns * self->spacing,
                          self->first.y + row * self->spacing};
}

// Queues the unseen places next to `point` that are in sight of it.
static void spread(struct places *self, struct point point, int parent) {
    const int column = (int)round((point.x - self->first.x) / self->spacing);
    const int row = (int)round((point.y - self->first.y) / self->spacing);
    // Straight moves first, or the path would zigzag.
    static const struct cell steps[] = {{0, 0}, {1, 0},  {-1, 0}, {0, 1},  {0, -1},
                                        {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        const struct cell next = {column + steps[i].x, row + steps[i].y};
        const int index = next.y * self->columns + next.x;
        if (next.x >= 0 && next.x < self->columns && next.y >= 0 && next.y < self->rows &&
            self->came_from[index] == 0 &&
            world_segment_is_free(self->world, point, place_at(self, index))) {
            self->came_from[index] = parent + 2;
            self->queue[self->queued++] = index;
        }
    }
}

// It searches from `to`, so that following the parents leads the right way.
static void search(struct places *self, struct point from, struct point to, struct points *path) {
    spread(self, to, -1);
    for (int taken = 0; taken < self->queued; taken++) {
        const struct point point = place_at(self, self->queue[taken]);
        if (point_distance(point, from) <= 1.5 * self->spacing &&
            world_segment_is_free(self->world, point, from)) {
            bool stored = ARRAY_PUSH(path, from);
            for (int index = self->queue[taken]; index >= 0 && stored;
                 index = self->came_from[index] - 2) {
                stored = ARRAY_PUSH(path, place_at(self, index));
            }
            path->count = stored && ARRAY_PUSH(path, to) ? path->count : 0;
            return;
        }
        spread(self, point, self->queue[taken]);
    }
}

double guide_find(const struct world *world, struct point from, struct point to,
                  struct points *path) {
    const struct rect bounds = world_bounds(world);
    struct places places = {0};
    path->count = 0;
    for (int across = COARSEST; across <= FINEST && path->count == 0; across *= 2) {
        const double spacing = max_real(bounds.width, bounds.height) / across;
        places = (struct places){.world = world,
                                 .first = {bounds.x + min_real(spacing, bounds.width) / 2,
                                           bounds.y + min_real(spacing, bounds.height) / 2},
                                 .spacing = spacing,
                                 .columns = max_int(1, (int)round(bounds.width / spacing)),
                                 .rows = max_int(1, (int)round(bounds.height / spacing))};
        places.came_from = calloc((size_t)places.columns * (size_t)places.rows, sizeof(int));
        places.queue = calloc((size_t)places.columns * (size_t)places.rows, sizeof(int));
        if (places.came_from && places.queue) {
            search(&places, from, to, path);
        }
        free(places.came_from);
        free(places.queue);
    }
    return places.spacing;
}
