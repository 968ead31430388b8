// Finds places for labels, so that none covers another or anything that must stay clear. The caller
// offers a few spots for each label, the most important label first. A coarse picture of what is
// taken makes the cost of a label independent of how many others there are.
#ifndef PATHSCOPE_DRAW_CANVAS_LABEL_PLACER_H
#define PATHSCOPE_DRAW_CANVAS_LABEL_PLACER_H

#include "base/containers/array.h"
#include "base/geometry/geometry.h"

struct label_spot {
    struct rect box;
    double penalty; // it is as bad as covering this length of line
};

// Starts zeroed, and ends with free(placer.cells.items).
struct label_placer {
    struct rect bounds;
    int columns;
    int rows;
    struct byte_array cells;
};

// Forgets everything. Labels will lie wholly within `bounds`. False when memory runs out.
bool label_placer_begin(struct label_placer *placer, struct rect bounds);
// No label will cover this disc.
void label_placer_block(struct label_placer *placer, struct point centre, double radius);
// Labels will cover as little of this line as they can.
void label_placer_avoid_line(struct label_placer *placer, struct point from, struct point to);
// About how much line the box would cover; HUGE_VAL if it is not free.
double label_placer_cost(const struct label_placer *placer, struct rect rect);
// Takes the best spot that is free, and returns its box. The box has no width if none is free.
struct rect label_placer_place(struct label_placer *placer, const struct label_spot *spots,
                               size_t count);

// A box of that size whose nearest point is `gap` from `centre`, in about the unit `direction`.
struct rect label_beside(struct point centre, struct point direction, double gap,
                         struct point size);

#endif
