// Changes to the scene. Each keeps undo, the runs and the unsaved mark in step with it.
#ifndef PATHSCOPE_APP_EDIT_H
#define PATHSCOPE_APP_EDIT_H

#include "app/model.h"

// Within one gesture, these make one step of undo.
void edit_paint(struct app *app, struct cell from, struct cell to, uint8_t value);
// False, with the cause, if the marker cannot stand there.
bool edit_place(struct app *app, enum end end, struct point point, struct error *error);
void edit_query(struct app *app, const struct query *query);
// Turns the opened image into a map again, with other options.
void edit_picture(struct app *app, const struct picture_options *options);

void edit_undo(struct app *app, int direction);
void edit_clear(struct app *app);
bool edit_new_map(struct app *app, const struct new_map *request);
double edit_largest_brush(const struct app *app);
// After the scene's map has been replaced by another.
void edit_adopt_map(struct app *app);

// After changing a planner's parameter, the seed or a rule.
void edit_settings_changed(struct app *app);
void edit_choose_planner(struct app *app, const struct ps_planner *planner);
void edit_add_planner(struct app *app);
void edit_remove_planner(struct app *app, size_t index);
void edit_keep_only_lead(struct app *app);

#endif
