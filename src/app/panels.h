// The parts of the window. Each lays itself out in the room given, paints, and answers the input.
#ifndef PATHSCOPE_APP_PANELS_H
#define PATHSCOPE_APP_PANELS_H

#include "app/model.h"

enum {
    TOP_BAR_HEIGHT = 52,
    TRANSPORT_HEIGHT = 84,
    PLANNER_PANEL_WIDTH = 236,
    INSPECTOR_WIDTH = 340,
    PANEL_PADDING = 17,
};

void top_bar(struct app *app, struct rect rect);
void transport(struct app *app, struct rect rect);
void planner_panel(struct app *app, struct rect rect);
void inspector(struct app *app, struct rect rect);
void compare_panel(struct app *app, struct rect rect);
void stage(struct app *app, struct rect rect);
void presentation(struct app *app, struct rect rect);
void banners(struct app *app, struct rect rect);

// Sections of those; a `column` has its room taken off the top.
void settings_section(struct app *app, struct rect *column);
void task_section(struct app *app, struct rect *column);
void roads_section(struct app *app, struct rect *column);
void puzzle_section(struct app *app, struct rect *column);
void robot_section(struct app *app, struct rect *column);
void rules_section(struct app *app, struct rect *column);
void lane_warnings(struct app *app, struct rect *column, size_t lane);
enum { STUDY_ROWS = 5 };
extern const char *const study_row_names[STUDY_ROWS];
void study_begin(struct app *app);
void study_end(struct app *app);
// Call it each frame.
void study_collect(struct app *app);
void study_plots(struct app *app, struct rect *column, double height);
struct label study_cell(const struct app *app, size_t lane, size_t row);

// Takes its room off the top of the stage, if the opened file has anything to offer.
void source_bar(struct app *app, struct rect *stage);
// Likewise, if the scene has a lesson.
void lesson_bar(struct app *app, struct rect *stage);
// To its next or its previous caption.
void lesson_turn(struct app *app, int direction);
void open_table(struct app *app, struct rect rect);
// A fitted map keeps `margin` clear within the area.
void lane_map(struct app *app, size_t lane, struct rect area, double margin);
// `node` is the run's under the pointer, or PS_NO_NODE.
void hover_card(struct app *app, size_t lane, struct point place, ps_node node, struct rect area);

// Dims the window, and returns the inside of a titled card. Escape and its cross set `closed`.
struct rect dialog_begin(struct app *app, const char *title, double width, double height,
                         bool *closed);
// Takes a button off the right of a row. The main one also answers Enter.
bool dialog_button(struct app *app, struct rect *row, const char *label, bool is_main);
// A labelled field for a whole number; a bad value gets a message.
bool whole_field(struct app *app, struct rect *column, const char *label, const char *tip,
                 double low, double high, double *value);

// What may be typed, and what is worth a slider.
struct limits {
    double low;
    double high;
    double slider_low;
    double slider_high;
};

// The same for any number, with a slider under it.
bool number_control(struct app *app, struct rect *column, const char *label, const char *tip,
                    struct limits limits, double *value);

void help_dialog(struct app *app);
void new_map_dialog(struct app *app);
void unsaved_dialog(struct app *app);
void recover_dialog(struct app *app);
void record_dialog(struct app *app);
void gallery_dialog(struct app *app);
void gallery_open(struct app *app);
// Opens that bundled lesson.
void gallery_choose(struct app *app, size_t index);
void gallery_finish(struct gallery *gallery);
void browser_dialog(struct app *app);
void browser_open(struct app *app, enum purpose purpose, enum export_kind kind,
                  const char *extension);

#endif
