#include "draw/paint/mesh.h"

#include "base/number.h"
#include "platform/clock.h"

#include <stdlib.h>
#include <string.h>

// A pixel that one line covers wholly gains FULL.
enum { FULL = 256, MOST_INK = 8 * FULL, LINES_BETWEEN_CLOCKS = 512, BLOCK = 32 };

// The look of a line that is not in a tree is its tint, or one of these.
enum look { LOOK_DASHED = UINT8_MAX - 1, LOOK_GONE };

// How one line is drawn.
struct pen {
    double width; // in canvas units
    uint32_t tint;
    bool is_dashed;
    uint32_t sign; // 1 to add the line, or UINT32_MAX, which acts as -1, to erase it
};

void mesh_finish(struct mesh *mesh) {
    free(mesh->sums.items);
    free(mesh->branches.items);
    free(mesh->looks.items);
    *mesh = (struct mesh){0};
}

struct job {
    struct mesh *mesh;
    const struct run_state *state;
    const struct mesh_style *style;
    double deadline;
    unsigned lines;
    bool late;
};

static size_t pieces_of(const struct run_state *state, const struct mesh_style *style,
                        struct link link, struct point pieces[4][2]) {
    return projection_pieces(style->projection,
                             project(style->projection, state_vertex(state, link.from)),
                             project(style->projection, state_vertex(state, link.to)), pieces);
}

static struct point pixel_of(const struct job *job, struct point place) {
    const struct placement *placement = &job->mesh->placement;
    const struct point point = camera_to_canvas(&placement->camera, place);
    return (struct point){point.x * placement->scale - placement->pixels.left,
                          point.y * placement->scale - placement->pixels.top};
}

// The axis that a line mostly runs along, or the other one.
struct axis {
    double from;
    double to;
    int limit;
    size_t stride;
};

static void add_ink(struct mesh_sum *sum, const struct pen *pen, double share) {
    const uint32_t amount = pen->sign * (uint32_t)(share * FULL + 0.5);
    sum->coverage += amount;
    sum->tinted += amount * pen->tint;
}

// Steps a pixel at a time along the line, and shares its thickness among the pixels across it.
static void accumulate(struct mesh *mesh, struct axis along, struct axis across, struct pen pen) {
    const int dash = pen.is_dashed ? (int)ceil(3 * mesh->placement.scale) : 0;
    if (along.from > along.to) {
        along = (struct axis){along.to, along.from, along.limit, along.stride};
        across = (struct axis){across.to, across.from, across.limit, across.stride};
    }
    const double slope = (across.to - across.from) / (along.to - along.from);
    const double half = pen.width * mesh->placement.scale / 2 * sqrt(1 + slope * slope);
    const int end = min_int(along.limit, (int)along.to + 1);
    for (int i = max_int(0, (int)along.from); i < end; i++) {
        if (dash > 0 && (i - (int)along.from) / dash % 2) {
            continue;
        }
        const double enter = along.from > i ? along.from : i;
        const double leave = along.to < i + 1 ? along.to : i + 1;
        const double middle = across.from + slope * ((enter + leave) / 2 - along.from);
        const double low = middle - half;
        const double high = middle + half;
        const int last = min_int(across.limit - 1, (int)high);
        for (int j = max_int(0, (int)low); j <= last && leave > enter && high > 0; j++) {
            const double share = (high < j + 1 ? high : j + 1) - (low > j ? low : j);
            add_ink(&mesh->sums.items[(size_t)i * along.stride + (size_t)j * across.stride], &pen,
                    share * (leave - enter));
        }
    }
}

// A round end, which fills the notch where a thick branch meets the next.
static void accumulate_end(struct mesh *mesh, struct point centre, struct pen pen, int width,
                           int height) {
    const double reach = pen.width * mesh->placement.scale / 2 + 0.3;
    const int right = min_int(width, (int)(centre.x + reach) + 1);
    const int bottom = min_int(height, (int)(centre.y + reach) + 1);
    for (int y = max_int(0, (int)(centre.y - reach)); y < bottom; y++) {
        for (int x = max_int(0, (int)(centre.x - reach)); x < right; x++) {
            const double depth = reach - point_distance(centre, (struct point){x + 0.5, y + 0.5});
            add_ink(&mesh->sums.items[(size_t)y * (size_t)width + (size_t)x], &pen,
                    clamp_real(depth, 0, 1));
        }
    }
}

static void draw(struct job *job, struct link link, struct pen pen) {
    const struct box pixels = job->mesh->placement.pixels;
    const int width = pixels.right - pixels.left;
    const int height = pixels.bottom - pixels.top;
    struct point pieces[4][2];
    for (size_t i = pen.width > 0 ? pieces_of(job->state, job->style, link, pieces) : 0; i-- > 0;) {
        struct point from = pixel_of(job, pieces[i][0]);
        struct point to = pixel_of(job, pieces[i][1]);
        if (segment_clip(&from, &to, (struct rect){-16, -16, width + 32, height + 32}) &&
            !point_equal(from, to)) {
            const struct axis x = {from.x, to.x, width, 1};
            const struct axis y = {from.y, to.y, height, (size_t)width};
            const bool is_flat = fabs(to.x - from.x) >= fabs(to.y - from.y);
            accumulate(job->mesh, is_flat ? x : y, is_flat ? y : x, pen);
            if (job->mesh->kind == MESH_TREE && pen.width * job->mesh->placement.scale > 2) {
                accumulate_end(job->mesh, from, pen, width, height);
            }
        }
    }
    job->late = ++job->lines % LINES_BETWEEN_CLOCKS == 0 ? clock_passed(job->deadline) : job->late;
}

// A pen of no width draws nothing.
static struct pen branch_pen(const struct mesh_style *style, struct branch_look branch) {
    const double width = branch.parent == PS_NO_NODE ? 0 : branch.width;
    return (struct pen){style->width * width / WIDTH_STEPS, branch.tint, false, 1};
}

static struct pen link_pen(const struct mesh_style *style, uint8_t look) {
    return (struct pen){look == LOOK_GONE ? 0 : style->width, look < LOOK_DASHED ? look : 0,
                        look == LOOK_DASHED, 1};
}

static struct pen eraser(struct pen pen) {
    pen.sign = UINT32_MAX;
    return pen;
}

static bool update_tree(struct job *job) {
    static const struct branch_look none = {.parent = PS_NO_NODE};
    const struct branch_looks *wanted = job->style->branches;
    struct branch_looks *drawn = &job->mesh->branches;
    if (!ARRAY_RESERVE(drawn, wanted->count)) {
        return false;
    }
    while (drawn->count < wanted->count) {
        drawn->items[drawn->count++] = none;
    }
    for (ps_node vertex = 0; vertex < drawn->count && !job->late; vertex++) {
        const struct branch_look was = drawn->items[vertex];
        const struct branch_look now = vertex < wanted->count ? wanted->items[vertex] : none;
        if (was.parent != now.parent || was.tint != now.tint || was.width != now.width) {
            draw(job, (struct link){vertex, was.parent}, eraser(branch_pen(job->style, was)));
            draw(job, (struct link){vertex, now.parent}, branch_pen(job->style, now));
            drawn->items[vertex] = now;
        }
    }
    return true;
}

static const struct links *links_of(const struct run_state *state, enum mesh_kind kind) {
    return kind == MESH_ROADMAP ? &state->ledger.edges : &state->ledger.refused;
}

static uint8_t look_of(const struct run_state *state, const struct mesh_style *style, size_t index,
                       struct link link) {
    if (style->kind == MESH_ROADMAP && state_link(state, index) != LINK_FREE) {
        return state_link(state, index) == LINK_UNCHECKED ? LOOK_DASHED : LOOK_GONE;
    }
    return style->tints ? style->tints[link.from] : 0;
}

static bool update_links(struct job *job) {
    const struct links *links = links_of(job->state, job->mesh->kind);
    struct byte_array *drawn = &job->mesh->looks;
    if (!ARRAY_RESERVE(drawn, links->count)) {
        return false;
    }
    while (drawn->count > links->count && !job->late) {
        drawn->count--;
        draw(job, links->items[drawn->count],
             eraser(link_pen(job->style, drawn->items[drawn->count])));
    }
    for (size_t i = job->mesh->kind == MESH_ROADMAP ? 0 : drawn->count;
         i < links->count && !job->late; i++) {
        const uint8_t tint = look_of(job->state, job->style, i, links->items[i]);
        if (i == drawn->count) {
            drawn->count++;
        } else if (drawn->items[i] != tint) {
            draw(job, links->items[i], eraser(link_pen(job->style, drawn->items[i])));
        } else {
            continue;
        }
        draw(job, links->items[i], link_pen(job->style, tint));
        drawn->items[i] = tint;
    }
    return true;
}

// If more lines must be erased than will remain, it is faster to start again.
static bool is_mostly_stale(const struct mesh *mesh, const struct run_state *state) {
    return mesh->kind == MESH_TREE
               ? mesh->branches.count > 2 * state->parents.count + 1000
               : mesh->looks.count > 2 * links_of(state, mesh->kind)->count + 1000;
}

static bool prepare(struct mesh *mesh, const struct placement *placement,
                    const struct run_state *state, const struct mesh_style *style) {
    if (placement_equal(placement, &mesh->placement) && style->kind == mesh->kind &&
        style->width == mesh->width &&
        memcmp(mesh->axes, style->projection->axes, sizeof mesh->axes) == 0 &&
        !is_mostly_stale(mesh, state)) {
        return true;
    }
    const size_t size = placement_size(placement);
    const bool ready = ARRAY_RESERVE(&mesh->sums, size);
    if (ready) {
        memset(mesh->sums.items, 0, size * sizeof *mesh->sums.items);
    }
    memcpy(mesh->axes, style->projection->axes, sizeof mesh->axes);
    mesh->placement = ready ? *placement : (struct placement){0};
    mesh->kind = style->kind;
    mesh->width = style->width;
    mesh->branches.count = 0;
    mesh->looks.count = 0;
    return ready;
}

// The opacity, up to 255, for each amount of ink, where FULL is one opaque line.
static void fill_opacities(uint8_t opacities[MOST_INK], const struct mesh_style *style) {
    for (int i = 0; i < MOST_INK; i++) {
        const double ink = (double)i / FULL;
        const double opacity =
            style->kind == MESH_TREE ? fmin(ink, 1) : ink / (1 + ink / style->most_opacity);
        opacities[i] = (uint8_t)(255 * opacity + 0.5);
    }
}

// How sums become colours.
struct shading {
    const rgba *palette;
    uint64_t gain; // in 65536ths
    uint8_t opacities[MOST_INK];
};

// Paints up to BLOCK pixels. Among thin lines, no processor can foresee which pixels have ink, so
// these loops do not ask; and all but the one that reads the tables do several pixels at a time.
static void composite_block(rgba *restrict pixels, const struct mesh_sum *sums, size_t count,
                            const struct shading *shading) {
    uint32_t any = 0;
    for (size_t i = 0; i < count; i++) {
        any |= sums[i].coverage;
    }
    if (any == 0) {
        return;
    }
    int32_t tints[BLOCK];
    rgba colours[BLOCK];
    uint32_t opacities[BLOCK];
    for (size_t i = 0; i < count; i++) {
        const uint32_t coverage = sums[i].coverage + (sums[i].coverage == 0);
        tints[i] = (int32_t)((float)sums[i].tinted / (float)coverage + 0.5F);
    }
    for (size_t i = 0; i < count; i++) {
        const uint64_t ink = sums[i].coverage * shading->gain >> 16;
        colours[i] = shading->palette[(uint8_t)tints[i]];
        opacities[i] = shading->opacities[ink < MOST_INK ? ink : MOST_INK - 1];
    }
    for (size_t i = 0; i < count; i++) {
        pixels[i] = colour_mix(pixels[i], colours[i], opacities[i]);
    }
}

static void composite(const struct mesh *mesh, struct raster *raster,
                      const struct mesh_style *style) {
    const struct box pixels = mesh->placement.pixels;
    const size_t width = placement_width(&mesh->placement);
    struct shading shading = {
        .palette = style->palette,
        .gain = (uint64_t)(65536 * (style->kind == MESH_TREE ? 1 : style->opacity))};
    fill_opacities(shading.opacities, style);
    raster_claim(raster, pixels);
    for (int y = pixels.top; y < pixels.bottom; y++) {
        rgba *row = raster_row(raster, y) + pixels.left;
        const struct mesh_sum *sums = mesh->sums.items + (size_t)(y - pixels.top) * width;
        for (size_t x = 0; x < width; x += BLOCK) {
            composite_block(row + x, sums + x, width - x < BLOCK ? width - x : BLOCK, &shading);
        }
    }
}

// A very faint line would round to no opacity at all, so it is made thinner instead.
static struct stroke stroke_of(const struct mesh_style *style, struct pen pen) {
    const double ink = style->kind == MESH_TREE ? 1 : style->opacity * style->most_opacity;
    const double opacity = fmax(ink, 0.06);
    return (struct stroke){fmax(0.02, pen.width * ink / opacity),
                           colour_fade(style->palette[pen.tint], opacity), pen.is_dashed ? 3 : 0};
}

static void paint_as_lines(struct canvas *canvas, const struct camera *camera,
                           const struct run_state *state, const struct mesh_style *style) {
    const struct links *links = links_of(state, style->kind);
    const bool is_tree = style->kind == MESH_TREE;
    for (size_t i = 0; i < (is_tree ? style->branches->count : links->count); i++) {
        const struct link link =
            is_tree ? (struct link){(ps_node)i, style->branches->items[i].parent} : links->items[i];
        const struct pen pen = is_tree ? branch_pen(style, style->branches->items[i])
                                       : link_pen(style, look_of(state, style, i, link));
        struct point pieces[4][2];
        for (size_t piece = pen.width > 0 ? pieces_of(state, style, link, pieces) : 0;
             piece-- > 0;) {
            canvas_line(canvas, camera_to_canvas(camera, pieces[piece][0]),
                        camera_to_canvas(camera, pieces[piece][1]), stroke_of(style, pen));
        }
    }
}

bool mesh_paint(struct mesh *mesh, struct canvas *canvas, const struct camera *camera,
                const struct run_state *state, const struct mesh_style *style, double deadline) {
    if (!canvas->raster) {
        paint_as_lines(canvas, camera, state, style);
        return true;
    }
    const struct placement placement = placement_of(canvas, camera);
    struct job job = {.mesh = mesh, .state = state, .style = style, .deadline = deadline};
    if (placement_size(&placement) > 0 && prepare(mesh, &placement, state, style) &&
        (style->kind == MESH_TREE ? update_tree(&job) : update_links(&job))) {
        composite(mesh, canvas->raster, style);
    }
    return !job.late;
}
