#include "draw/canvas/backlog.h"

#include "base/containers/array.h"
#include "base/containers/hash.h"
#include "base/number.h"

#include <stdlib.h>

enum { TILE = 64 };

enum shape_kind { SHAPE_RECT, SHAPE_DISC, SHAPE_POLYLINE, SHAPE_POLYGON, SHAPE_TEXT };

// The arguments of one of the canvas's operations. It has no padding, so its bytes can be hashed.
struct shape {
    double numbers[6];
    double scale;
    struct box box; // it is painted only here
    uint32_t kind;
    rgba colour;
    uint64_t size; // of its points or its text, in bytes
};

enum mark {
    CLAIMED = 1, // it is up to date, and the rest of this frame goes straight to it
    DUE = 2,     // it is about to be painted
    CHANGED = 4, // it has been painted since backlog_take_change last gave it
};

struct tile {
    uint64_t wanted; // the hash of this frame's shapes so far
    uint64_t shown;  // that of what its pixels show, or 0 if that is unknown
    unsigned marks;
};

struct backlog {
    struct raster *raster;
    const struct canvas_ops *plain;
    int columns;
    int rows;
    struct tile *tiles;
    struct byte_array shapes; // each is followed by its points or text, padded to eight bytes
    struct box *painted;      // in this frame; there is room for a box for each tile
    size_t painted_count;
};

static struct box tiles_under(struct box pixels) {
    return box_is_empty(pixels)
               ? (struct box){0}
               : (struct box){pixels.left / TILE, pixels.top / TILE,
                              (pixels.right + TILE - 1) / TILE, (pixels.bottom + TILE - 1) / TILE};
}

static struct tile *tile_at(const struct backlog *self, int x, int y) {
    return &self->tiles[(size_t)y * (size_t)self->columns + (size_t)x];
}

static size_t padded(uint64_t size) {
    return ((size_t)size + 7) / 8 * 8;
}

static void paint_shape(const struct backlog *self, const struct shape *shape, const void *extra,
                        struct box area) {
    const struct box box = box_intersection(shape->box, area);
    if (box_is_empty(box)) {
        return;
    }
    struct canvas *canvas = &self->raster->canvas;
    const struct canvas before = *canvas;
    const double *numbers = shape->numbers;
    const struct point point = {numbers[0], numbers[1]};
    const size_t count = (size_t)shape->size / sizeof point;
    canvas->scale = shape->scale;
    canvas->clip =
        (struct rect){box.left / shape->scale, box.top / shape->scale,
                      (box.right - box.left) / shape->scale, (box.bottom - box.top) / shape->scale};
    switch ((enum shape_kind)shape->kind) {
    case SHAPE_RECT:
        self->plain->rect(canvas, (struct rect){point.x, point.y, numbers[2], numbers[3]},
                          numbers[4], numbers[5], shape->colour);
        break;
    case SHAPE_DISC:
        self->plain->disc(canvas, point, numbers[2], shape->colour);
        break;
    case SHAPE_POLYLINE:
        self->plain->polyline(canvas, extra, count,
                              (struct stroke){numbers[0], shape->colour, numbers[1]});
        break;
    case SHAPE_POLYGON:
        self->plain->polygon(canvas, extra, count, shape->colour);
        break;
    case SHAPE_TEXT:
        self->plain->text(canvas, point,
                          (struct text_style){(enum typeface)numbers[2], numbers[3], shape->colour},
                          extra);
        break;
    }
    *canvas = before;
}

static bool have_mark(const struct backlog *self, enum mark mark, int left, int right, int y) {
    for (int x = left; x < right; x++) {
        if (!(tile_at(self, x, y)->marks & mark)) {
            return false;
        }
    }
    return true;
}

// Finds a block of tiles that have the mark, takes it from them, and gives their pixels.
static bool take_block(struct backlog *self, enum mark mark, struct box *pixels) {
    const int count = self->columns * self->rows;
    int first = 0;
    while (first < count && !(self->tiles[first].marks & mark)) {
        first++;
    }
    if (first == count) {
        return false;
    }
    const int left = first % self->columns;
    const int top = first / self->columns;
    int right = left;
    while (right < self->columns && tile_at(self, right, top)->marks & mark) {
        right++;
    }
    int bottom = top;
    for (; bottom < self->rows && have_mark(self, mark, left, right, bottom); bottom++) {
        for (int x = left; x < right; x++) {
            tile_at(self, x, bottom)->marks &= ~(unsigned)mark;
        }
    }
    *pixels = (struct box){left * TILE, top * TILE, min_int(right * TILE, self->raster->width),
                           min_int(bottom * TILE, self->raster->height)};
    return true;
}

static void paint_due(struct backlog *self) {
    struct box area;
    while (take_block(self, DUE, &area)) {
        self->painted[self->painted_count++] = area;
        for (size_t at = 0; at < self->shapes.count;) {
            const struct shape *shape = (const void *)(self->shapes.items + at);
            paint_shape(self, shape, shape + 1, area);
            at += sizeof *shape + padded(shape->size);
        }
    }
}

static void claim(struct raster *raster, struct box pixels) {
    struct backlog *self = raster->backlog;
    const struct box tiles = tiles_under(pixels);
    for (int y = tiles.top; y < tiles.bottom; y++) {
        for (int x = tiles.left; x < tiles.right; x++) {
            struct tile *tile = tile_at(self, x, y);
            tile->marks |= tile->marks & CLAIMED ? 0 : CLAIMED | DUE | CHANGED;
        }
    }
    paint_due(self);
}

// Whether it lies within one claimed box.
static bool is_claimed(const struct backlog *self, struct box box) {
    for (size_t i = 0; i < self->painted_count; i++) {
        const struct box area = self->painted[i];
        if (box.left >= area.left && box.top >= area.top && box.right <= area.right &&
            box.bottom <= area.bottom) {
            return true;
        }
    }
    return false;
}

static bool put_off(struct backlog *self, const struct shape *shape, const void *extra) {
    const size_t end = self->shapes.count + sizeof *shape + padded(shape->size);
    if (!ARRAY_RESERVE(&self->shapes, end)) {
        return false;
    }
    memcpy(self->shapes.items + self->shapes.count, shape, sizeof *shape);
    if (extra) {
        memcpy(self->shapes.items + self->shapes.count + sizeof *shape, extra, (size_t)shape->size);
    }
    self->shapes.count = end;
    const uint64_t hash =
        hash_bytes(hash_bytes(HASH_START, shape, sizeof *shape), extra, (size_t)shape->size);
    const struct box tiles = tiles_under(shape->box);
    for (int y = tiles.top; y < tiles.bottom; y++) {
        for (int x = tiles.left; x < tiles.right; x++) {
            struct tile *tile = tile_at(self, x, y);
            tile->wanted = hash_bytes(tile->wanted, &hash, sizeof hash);
        }
    }
    return true;
}

// The shape reaches no further than `margin` from `bounds`.
static void add(struct canvas *canvas, struct shape shape, const void *extra, struct rect bounds,
                double margin) {
    struct backlog *self = canvas->raster->backlog;
    margin += 2 / canvas->scale;
    shape.scale = canvas->scale;
    shape.box = raster_box(self->raster, rect_inset(bounds, -margin, -margin));
    if (box_is_empty(shape.box)) {
        return;
    }
    if (!is_claimed(self, shape.box) && !put_off(self, &shape, extra)) {
        claim(self->raster, shape.box);
    }
    for (size_t i = 0; i < self->painted_count; i++) {
        paint_shape(self, &shape, extra, self->painted[i]);
    }
}

// A point that is far away, or not a number, may be anywhere.
static struct rect bounds_of(const struct canvas *canvas, const struct point *points,
                             size_t count) {
    struct point low = {FAR_AWAY, FAR_AWAY};
    struct point high = {-FAR_AWAY, -FAR_AWAY};
    for (size_t i = 0; i < count; i++) {
        if (!(fabs(points[i].x) + fabs(points[i].y) < FAR_AWAY)) {
            return canvas->bounds;
        }
        low = (struct point){min_real(low.x, points[i].x), min_real(low.y, points[i].y)};
        high = (struct point){max_real(high.x, points[i].x), max_real(high.y, points[i].y)};
    }
    return (struct rect){low.x, low.y, high.x - low.x, high.y - low.y};
}

static void add_rect(struct canvas *canvas, struct rect rect, double radius, double outline,
                     rgba colour) {
    const struct shape shape = {
        .numbers = {rect.x, rect.y, rect.width, rect.height, radius, outline},
        .kind = SHAPE_RECT,
        .colour = colour};
    add(canvas, shape, NULL, rect, 0);
}

static void add_disc(struct canvas *canvas, struct point centre, double radius, rgba colour) {
    const struct shape shape = {
        .numbers = {centre.x, centre.y, radius}, .kind = SHAPE_DISC, .colour = colour};
    add(canvas, shape, NULL, rect_around(centre, 0, 0), radius);
}

static void add_polyline(struct canvas *canvas, const struct point *points, size_t count,
                         struct stroke stroke) {
    const struct shape shape = {.numbers = {stroke.width, stroke.dash},
                                .kind = SHAPE_POLYLINE,
                                .colour = stroke.colour,
                                .size = count * sizeof *points};
    add(canvas, shape, points, bounds_of(canvas, points, count), stroke.width / 2);
}

static void add_polygon(struct canvas *canvas, const struct point *points, size_t count,
                        rgba colour) {
    const struct shape shape = {
        .kind = SHAPE_POLYGON, .colour = colour, .size = count * sizeof *points};
    add(canvas, shape, points, bounds_of(canvas, points, count), 0);
}

static void add_text(struct canvas *canvas, struct point pen, struct text_style type,
                     const char *text) {
    double width = 0;
    for (const char *rest = text; *rest;) {
        width += type.size * fonts_advance(canvas->fonts, type.face, text_next_character(&rest));
    }
    const struct shape shape = {.numbers = {pen.x, pen.y, type.face, type.size},
                                .kind = SHAPE_TEXT,
                                .colour = type.colour,
                                .size = strlen(text) + 1};
    add(canvas, shape, text, (struct rect){pen.x, pen.y - type.size, width, type.size},
        0.75 * type.size);
}

// A field's cells cannot be hashed, since they are read only as they are painted.
static void add_cells(struct canvas *canvas, const struct cell_field *field) {
    struct raster *raster = canvas->raster;
    claim(raster, raster_box(raster, (struct rect){field->corner.x, field->corner.y,
                                                   field->columns * field->cell_size,
                                                   field->rows * field->cell_size}));
    raster->backlog->plain->cells(canvas, field);
}

struct backlog *backlog_create(struct raster *raster) {
    static const struct canvas_ops ops = {add_rect,    add_disc, add_polyline,
                                          add_polygon, add_text, add_cells};
    const struct box all = tiles_under((struct box){0, 0, raster->width, raster->height});
    const size_t count = (size_t)all.right * (size_t)all.bottom;
    struct backlog *self = malloc(sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (struct backlog){.raster = raster,
                             .plain = raster->canvas.ops,
                             .columns = all.right,
                             .rows = all.bottom,
                             .tiles = calloc(count + 1, sizeof *self->tiles),
                             .painted = calloc(count + 1, sizeof *self->painted)};
    if (!self->tiles || !self->painted) {
        backlog_destroy(self);
        return NULL;
    }
    raster->canvas.ops = &ops;
    raster->backlog = self;
    raster->claim = claim;
    return self;
}

void backlog_destroy(struct backlog *backlog) {
    if (backlog) {
        free(backlog->tiles);
        free(backlog->shapes.items);
        free(backlog->painted);
        free(backlog);
    }
}

void backlog_end_frame(struct backlog *backlog) {
    for (int i = 0; i < backlog->columns * backlog->rows; i++) {
        const struct tile was = backlog->tiles[i];
        const bool is_claimed = was.marks & CLAIMED;
        const unsigned news = !is_claimed && was.wanted != was.shown ? DUE | CHANGED : 0;
        backlog->tiles[i] = (struct tile){.shown = is_claimed ? 0 : was.wanted,
                                          .marks = (was.marks & CHANGED) | news};
    }
    paint_due(backlog);
    backlog->shapes.count = 0;
    backlog->painted_count = 0;
}

bool backlog_take_change(struct backlog *backlog, struct box *box) {
    return take_block(backlog, CHANGED, box);
}
