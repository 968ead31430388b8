#include "app/panels/strip/source_bar.h"

#include "app/edit/edit.h"
#include "app/edit/edit_map.h"
#include "app/panels/strip/symbol_bar.h"
#include "app/ui/reading_words.h"
#include "app/ui/widgets.h"
#include "base/number.h"
#include "formats/maps/scenario.h"

enum { BAR_HEIGHT = 35, GAP = 4, OTHER_WIDTH = 58, NOTES_WIDTH = 54 };

static void words(const struct ui *ui, struct rect *row, const char *text, double least_width) {
    const struct text_style type = regular(12.5, ui->theme->text);
    const double width = fmax(least_width, text_width(ui->canvas, type, text));
    text_line(ui->canvas, rect_cut_left(row, fmin(width, row->width)), ALIGN_LEFT, type, text);
}

// For an image, and for a table of greys, which cannot be resized.
static void grey_controls(struct session *session, struct ui *ui, struct rect row) {
    const struct map_reading *reading = &session->origin.source.reading;
    const bool is_image = session->origin.picture.pixels != NULL;
    struct picture_options options = reading->picture;
    double threshold = options.has_threshold ? options.threshold : DEFAULT_THRESHOLD;
    double resize = options.resize > 0 ? options.resize : 1;
    const double slider = fmin(170, is_image ? (row.width - 250) / 2 : row.width - 150);
    words(ui, &row, label_format("Threshold %.0f", threshold).text, 88);
    bool changed =
        ui_range(ui, rect_inset(rect_cut_left(&row, slider), 11, 0), "Threshold",
                 "Greys lighter than this are free, and darker ones are walls", 0, 255, &threshold);
    if (is_image) {
        words(ui, &row, label_format("Resize %s", number_text(resize, 3).text).text, 80);
        changed |= ui_range(ui, rect_inset(rect_cut_left(&row, slider), 11, 0), "Resize",
                            "Scale the image before it becomes cells", 0.05, 2, &resize);
    }
    if (ui_button(ui, rect_cut_left(&row, 60), "Invert",
                  "Make light greys walls, and dark ones free",
                  options.invert ? LOOK_ON : LOOK_PLAIN)) {
        options.invert = !options.invert;
        changed = true;
    }
    if (changed) {
        resize = fabs(resize - 1) < 0.045 ? 1 : resize;
        edit_reading(session, &(const struct load_options){
                                  .picture = {true, (int)round(threshold), options.invert,
                                              is_image ? resize : 0},
                                  .reading.reading = reading->used.reading});
    }
}

static void choose_reading(struct session *session, enum reading choice) {
    const struct load_options options = reading_choice_options(choice);
    edit_reading(session, &options);
}

// The readings of the other families.
static void other_readings(struct session *session, struct ui *ui, struct rect rect) {
    const int family = reading_choices[session->origin.source.reading.used.reading].family;
    const bool opens = ui_button(ui, rect, "Other…", "Read the file as something else", LOOK_QUIET);
    int chosen = ui_menu_choice(ui, "Other readings");
    if (opens) {
        ui_menu_open(ui, "Other readings", rect);
    }
    for (int choice = 0; choice < READING_CHOICES; choice++) {
        if (reading_choices[choice].family == family) {
            continue;
        }
        if (opens) {
            ui_menu_add(ui, reading_choices[choice].label, reading_choices[choice].help, false);
        } else if (chosen-- == 0) {
            choose_reading(session, (enum reading)choice);
        }
    }
}

static void reading_controls(struct session *session, struct ui *ui, struct rect row) {
    const enum reading used = session->origin.source.reading.used.reading;
    if (row.width > 480) {
        words(ui, &row, "Read as", 54);
    }
    const double padding = row.width > 420 ? 0 : -14;
    for (int choice = 0; choice < READING_CHOICES; choice++) {
        const struct reading_choice *words_for = &reading_choices[choice];
        if (words_for->family != reading_choices[used].family) {
            continue;
        }
        if (ui_button(ui, rect_cut_left(&row, button_width(ui, words_for->label) - 8 + padding),
                      words_for->label, words_for->help,
                      choice == (int)used ? LOOK_ON : LOOK_PLAIN) &&
            (choice != (int)used || session->origin.source.reading.used.frees_marks)) {
            choose_reading(session, (enum reading)choice);
        }
        rect_cut_left(&row, GAP);
    }
    other_readings(session, ui, rect_cut_left(&row, OTHER_WIDTH));
}

// A maze of digits alone may be a table instead.
static bool has_only_digits(const struct reading_used *used) {
    bool has_only = true;
    for (size_t i = 0; i < used->symbol_count; i++) {
        has_only &= used->symbols[i].character >= '0' && used->symbols[i].character <= '9';
    }
    return has_only;
}

static void scenario_controls(struct session *session, struct ui *ui, struct rect row) {
    struct origin *origin = &session->origin;
    const double last = (double)origin->scenario.count - 1;
    double index = (double)origin->query_index;
    index -= ui_icon_button(ui, rect_cut_left(&row, 24), "Previous query", ICON_LEFT,
                            "Go to the previous start and goal in the file", LOOK_PLAIN);
    rect_cut_left(&row, 4);
    index += ui_icon_button(ui, rect_cut_left(&row, 24), "Next query", ICON_RIGHT,
                            "Go to the next start and goal in the file", LOOK_PLAIN);
    double fraction = last > 0 ? index / last : 0;
    const struct rect slider = rect_inset(rect_cut_left(&row, fmax(60, row.width - 310)), 14, 0);
    if (ui_slider(ui, slider, "Query", NULL, &fraction).held && ui->input.kind != INPUT_NONE) {
        index = round(fraction * last);
    }
    const size_t chosen = (size_t)clamp_real(index, 0, last);
    const struct scenario_query *query = &origin->scenario.items[chosen];
    const struct marker *ends = session->scene.query.ends;
    const bool is_posed = point_equal(point_of(ends[END_START].state), cell_centre(query->start)) &&
                          point_equal(point_of(ends[END_GOAL].state), cell_centre(query->goal));
    const bool is_free = scenario_query_is_free(query, &session->scene);
    words(ui, &row,
          label_format("Query %s of %s: %s%s", number_grouped(chosen + 1).text,
                       number_grouped(origin->scenario.count).text,
                       is_posed  ? "published length "
                       : is_free ? "start or goal moved"
                                 : "blocked",
                       is_posed ? number_text(query->length, 2).text : "")
              .text,
          0);
    const bool is_new = chosen != origin->query_index;
    origin->query_index = chosen;
    if (is_new && is_free) {
        const struct query posed = {.ends = {{true, {query->start.x, query->start.y}},
                                             {true, {query->goal.x, query->goal.y}}}};
        // Looking through a file's own queries is not work to be saved.
        edit_query(session, &posed);
        edit_is_not_work(session);
    }
}

// Takes more room for the strip, and paints it.
static void grow(const struct ui *ui, struct rect *stage, double height) {
    canvas_fill(ui->canvas, rect_cut_top(stage, height), ui->theme->panel);
}

static void text_controls(struct session *session, struct ui *ui, bool *shows_all_symbols,
                          struct rect row, struct rect *stage) {
    const struct reading_used *used = &session->origin.source.reading.used;
    if (used->symbol_count > 0) {
        const struct rect other = rect_cut_right(&row, has_only_digits(used) ? OTHER_WIDTH : 0);
        grow(ui, stage,
             SYMBOL_ROW_STEP * (symbol_bar(session, ui, row, shows_all_symbols, true) - 1));
        symbol_bar(session, ui, row, shows_all_symbols, false);
        if (other.width > 0) {
            other_readings(session, ui, other);
        }
        return;
    }
    reading_controls(session, ui, row);
    if (used->reading == READ_GREY) {
        grow(ui, stage, SYMBOL_ROW_STEP);
        row.y += SYMBOL_ROW_STEP;
        grey_controls(session, ui, row);
    }
}

void source_bar(struct session *session, struct ui *ui, bool *shows_all_symbols,
                struct rect *stage) {
    struct origin *origin = &session->origin;
    if (!(origin_can_reread(origin) || origin->scenario.count > 0) ||
        !robot_is_in_plane(&session->scene.world.robot)) {
        return;
    }
    struct rect row =
        rect_inset((struct rect){stage->x, stage->y, stage->width, BAR_HEIGHT - 1}, 14, 5);
    grow(ui, stage, BAR_HEIGHT - 1);
    if (origin->hides_notes && origin->source.reading.note_count > 0) {
        origin->hides_notes = !ui_button(ui, rect_cut_right(&row, NOTES_WIDTH), "Notes",
                                         "Show how the file was read", LOOK_QUIET);
    }
    if (origin->picture.pixels) {
        grey_controls(session, ui, row);
    } else if (origin->original.bytes) {
        text_controls(session, ui, shows_all_symbols, row, stage);
    } else {
        scenario_controls(session, ui, row);
    }
    canvas_fill(ui->canvas, rect_cut_top(stage, 1), ui->theme->rule);
}
