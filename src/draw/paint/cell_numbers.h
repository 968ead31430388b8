// The numbers that are written in the cells in view. They are laid out before any line is painted,
// so that lines can pass behind them.
#ifndef PATHSCOPE_DRAW_PAINT_CELL_NUMBERS_H
#define PATHSCOPE_DRAW_PAINT_CELL_NUMBERS_H

#include "draw/canvas/canvas.h"

struct cell_number {
    char text[40]; // empty if there is none
    struct text_style type;
    struct rect box; // on the canvas, close round the digits
};

// A cell's value, and under it the sum that gives it.
struct cell_text {
    struct cell_number rows[2];
};

// An array with an item for each cell in view, row by row; starts zeroed.
struct cell_numbers {
    struct cell_text *items;
    size_t count; // 0 if no numbers are written
    size_t capacity;
    struct rect area; // of those cells, on the canvas
    double cell_size;
    int columns;
};

// A line that breaks off wherever it would touch a number.
void cell_numbers_paint_line(const struct cell_numbers *numbers, struct canvas *canvas,
                             struct point from, struct point to, struct stroke stroke);

#endif
