// The marks in a table of two kinds of ground: two other numbers that appear once each, and that
// stand for the start and the goal.
#ifndef PATHSCOPE_FORMATS_PLAIN_TABLE_MARKS_H
#define PATHSCOPE_FORMATS_PLAIN_TABLE_MARKS_H

#include "formats/plain/number_table.h"
#include "formats/plain/written_ends.h"

struct table_marks {
    bool are_found;
    double grounds[2];        // the lower first
    double values[END_COUNT]; // the lower is the start
    size_t cells[END_COUNT];
};

struct table_marks table_marks_find(const struct number_table *table,
                                    const struct table_summary *summary);
// Whether the way between the marks shows that 0 is the wall, and the other ground the floor.
bool table_marks_show_zero_is_wall(const struct number_table *table,
                                   const struct table_marks *marks);
// Whether the ends that are written beside the table lie on its other numbers, and never on 0.
bool table_ends_show_zero_is_wall(const struct number_table *table,
                                  const struct written_ends *ends);
// Frees their cells in the scene's grid, and puts there the ends that it does not have yet.
void table_marks_place(const struct table_marks *marks, struct scene *scene);

#endif
