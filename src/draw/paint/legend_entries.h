// A legend as a list of entries. Each has a small sample of ink, called a swatch, and a label.
#ifndef PATHSCOPE_DRAW_PAINT_LEGEND_ENTRIES_H
#define PATHSCOPE_DRAW_PAINT_LEGEND_ENTRIES_H

#include "draw/canvas/colour.h"
#include "run/scene/scene.h"

enum swatch {
    SWATCH_SQUARE,
    SWATCH_DOT,
    SWATCH_RING,
    SWATCH_LINE,
    SWATCH_DASHES,
    SWATCH_CROSS,
    SWATCH_ARROW,
    SWATCH_FRAME,
    SWATCH_NUMBER,
    SWATCH_PIN,    // a small square
    SWATCH_RAMP,   // of a heat map
    SWATCH_WASH,   // a square in the scale's pale colours
    SWATCH_BRANCH, // a line that tapers, in the scale's colours unless it has one of its own
    SWATCH_GROUP,  // the shape of the group whose number is the entry's value
    SWATCH_GROUPS, // dots in the colours of the groups
    SWATCH_NONE,   // only the label, as the title of a scale
    SWATCH_SCALE,  // only a bar, from 0 to the entry's value
};

struct legend_entry {
    enum layer layer; // several entries may share one; LAYER_COUNT for what is always shown
    const char *label;
    enum swatch swatch;
    rgba colour;
    double value;
    // It is not in the picture at this step, but is at another. It is not painted, but room is kept
    // for it, so that nothing has to move when it comes.
    bool is_absent;
};

struct legend {
    struct legend_entry entries[40];
    size_t count;
};

// Adds an entry, unless the legend is full. If it has that entry already, the two become one, which
// is absent only if both are.
void legend_merge(struct legend *legend, struct legend_entry entry);
// The same, for an entry that is in the picture if `is_present`, or always.
void legend_put_if(struct legend *legend, bool is_present, enum layer layer, const char *label,
                   enum swatch swatch, rgba colour);
void legend_put(struct legend *legend, enum layer layer, const char *label, enum swatch swatch,
                rgba colour);
// Puts scales first, and the entries of one step last, before only those that are absent.
void legend_sort(struct legend *legend);

#endif
