// The parts of a view, from the bottom up. Only draw/ includes this.
#ifndef PATHSCOPE_DRAW_PAINTER_H
#define PATHSCOPE_DRAW_PAINTER_H

#include "draw/type.h"
#include "draw/view.h"

struct painter {
    struct view *view;
    struct canvas *canvas;
    const struct view_input *input;
    const struct theme *theme;
    const struct camera *camera;
    const struct grid *grid;
    const struct run *run; // or NULL
    struct layers layers;
    enum layer heat; // the heat map that can be shown, or LAYER_COUNT
};

// paint_cells.c
struct cell_field painter_field(const struct painter *painter);
void paint_heat(const struct painter *painter);
void paint_marks(const struct painter *painter);
void paint_ground(const struct painter *painter);
void paint_faults(const struct painter *painter);
double heat_value(const struct painter *painter, ps_node node);
// The colour that the layers above leave a free cell in.
rgba cell_colour(const struct painter *painter, ps_node node);

// paint_labels.c
void paint_parents(const struct painter *painter);
void paint_values(const struct painter *painter);
bool values_are_shown(const struct painter *painter);

// paint_sampling.c
bool paint_samples(const struct painter *painter);
void paint_sampling_step(const struct painter *painter);

static inline bool shows(const struct painter *painter, enum layer layer) {
    return layers_have(painter->layers, layer);
}

static inline struct point on_canvas(const struct painter *painter, struct point point) {
    return camera_to_canvas(painter->camera, point);
}

#endif
