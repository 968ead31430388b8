#include "record/figure.h"

#include "base/number.h"
#include "draw/charts/plot.h"
#include "draw/charts/pseudocode.h"
#include "draw/narration.h"
#include "platform/clock.h"
#include "record/figure_words.h"
#include "run/explain/run_stats.h"

#include <string.h>

const char *const figure_part_names[] = {"title", "legend",   "counts",   "sentence", "pseudocode",
                                         "plot",  "settings", "captions", NULL};

enum layout {
    MARGIN = 14,
    TITLE_HEIGHT = 34,
    SETTINGS_HEIGHT = 22,
    CAPTION_HEIGHT = 76,
    HEADING_HEIGHT = 26,
    COUNTS_HEIGHT = 20,
    SENTENCE_HEIGHT = 54,
    LEGEND_HEIGHT = 28,
    SIDE_WIDTH = 210,
    WIDE_SIDE_WIDTH = 300,
};

#define USUAL_SCALE 1.25

struct figure_look figure_default_look(const struct theme *theme) {
    return (struct figure_look){.theme = *theme,
                                .parts = {[PART_TITLE] = true,
                                          [PART_LEGEND] = true,
                                          [PART_COUNTS] = true,
                                          [PART_SETTINGS] = true,
                                          [PART_CAPTIONS] = true}};
}

bool figure_parse_parts(struct figure_look *look, const char *text, struct error *error) {
    uint32_t bits = 0;
    for (size_t part = 0; part < PART_COUNT; part++) {
        bits |= (uint32_t)look->parts[part] << part;
    }
    if (!word_set_parse("each of --show", text, figure_part_names, &bits, error)) {
        return false;
    }
    for (size_t part = 0; part < PART_COUNT; part++) {
        look->parts[part] = bits >> part & 1;
    }
    return true;
}

bool figure_has_captions(const struct scene *scene, const struct figure_look *look) {
    return look->parts[PART_CAPTIONS] && scene->lesson.count > 0 && !scene->lesson.is_outdated;
}

static bool has_settings(const struct scene *scene, const struct figure_look *look) {
    return look->parts[PART_SETTINGS] && *figure_settings(scene).text;
}

static struct rect shown_region(const struct scene *scene, const struct figure_look *look) {
    return panes_shape(scene, look->region);
}

static bool has_wide_side(const struct figure_look *look) {
    return look->parts[PART_PSEUDOCODE] || look->parts[PART_PLOT];
}

// A lone planner's counts and legend stand beside its map, which then gets the full height.
static bool could_have_side(const struct scene *scene, const struct figure_look *look) {
    return scene->planner_count == 1 &&
           panes_shape(scene, (struct rect){0}).width == world_bounds(&scene->world).width &&
           (look->parts[PART_COUNTS] || look->parts[PART_LEGEND]);
}

static double lane_trim(const struct scene *scene, const struct figure_look *look, bool has_side) {
    const bool has_heading = !has_side && (scene->planner_count > 1 || look->parts[PART_COUNTS]);
    return (has_heading ? HEADING_HEIGHT + COUNTS_HEIGHT * look->parts[PART_COUNTS] : 0) +
           SENTENCE_HEIGHT * look->parts[PART_SENTENCE];
}

void figure_default_size(const struct scene *scene, const struct figure_look *look, int *width,
                         int *height) {
    const struct rect map = shown_region(scene, look);
    const double lanes = (double)scene->planner_count;
    const bool has_side = could_have_side(scene, look);
    const double beside = (lanes + 1) * MARGIN + has_side * (SIDE_WIDTH + MARGIN) +
                          has_wide_side(look) * (WIDE_SIDE_WIDTH + MARGIN);
    const double above = 2 * MARGIN + TITLE_HEIGHT * look->parts[PART_TITLE] +
                         SETTINGS_HEIGHT * has_settings(scene, look) +
                         CAPTION_HEIGHT * figure_has_captions(scene, look) +
                         lane_trim(scene, look, has_side) +
                         LEGEND_HEIGHT * (look->parts[PART_LEGEND] && !has_side);
    const double widest = (lanes > 1 ? 1920 : 1280) / USUAL_SCALE;
    const double cell =
        fmin((widest - beside) / lanes / map.width, (720 / USUAL_SCALE - above) / map.height);
    const double lowest = has_side || has_wide_side(look) ? 460 : 100;
    const double narrowest = figure_has_captions(scene, look) ? 720 : 440;
    *width = 2 * (int)lround(
                     fmax(beside + lanes * cell * map.width, above > 2 * MARGIN ? narrowest : 100) *
                     USUAL_SCALE / 2);
    *height = 2 * (int)lround(fmax(above + cell * map.height, lowest) * USUAL_SCALE / 2);
}

double figure_scale(int width, int height) {
    return fmin(fmax(width / 1024.0, height / 576.0), fmin(width / 440.0, height / 460.0));
}

static struct label step_text(const struct side_by_side *lanes) {
    return label_format("%s of %s", number_grouped(side_by_side_step(lanes)).text,
                        number_grouped(side_by_side_length(lanes)).text);
}

static void paint_stat(struct canvas *canvas, struct rect row, const struct theme *theme,
                       const char *name, const char *value) {
    text_line(canvas, row, ALIGN_LEFT, regular(13, theme->muted), name);
    text_line(canvas, row, ALIGN_RIGHT, bold(13, theme->text), value);
}

static void paint_side(struct canvas *canvas, struct rect box, const struct side_by_side *lanes,
                       const struct figure_look *look, const struct legend *legend) {
    const struct theme *theme = &look->theme;
    struct stat_list stats = run_stats(lanes->runs[0]);
    const struct stat_list weights = run_weights(lanes->runs[0]);
    for (size_t i = 0; i < weights.count; i++) {
        stat_list_add(&stats, weights.items[i].name, weights.items[i].value);
    }
    // Rows for the step, the statistics, a proven bound that may appear later, and a gap.
    const double stat_rows =
        look->parts[PART_COUNTS] ? (double)stats.count + 2.5 - stats.has_bound : 0;
    const double row =
        fmin(22, (box.height - HEADING_HEIGHT) / (stat_rows + (double)legend->count));
    const char *name = lanes->runs[0]->config.planner->title;
    if (!look->parts[PART_TITLE] ||
        strcmp(name, figure_title(lanes->scene, look->title).text) != 0) {
        text_line(canvas, rect_cut_top(&box, HEADING_HEIGHT), ALIGN_LEFT, bold(16, theme->text),
                  name);
    }
    struct rect counts = rect_cut_top(&box, stat_rows * row);
    if (look->parts[PART_COUNTS]) {
        paint_stat(canvas, rect_cut_top(&counts, row), theme, "Step", step_text(lanes).text);
        for (size_t i = 0; i < stats.count; i++) {
            paint_stat(canvas, rect_cut_top(&counts, row), theme, stats.items[i].name,
                       stats.items[i].value.text);
        }
    }
    for (size_t i = 0; i < legend->count; i++) {
        legend_paint_entry(canvas, rect_cut_top(&box, row), &legend->entries[i], theme,
                           regular(13, theme->text));
    }
}

static void paint_wide_side(struct canvas *canvas, struct rect box,
                            const struct side_by_side *lanes, const struct figure_look *look) {
    const struct theme *theme = &look->theme;
    if (look->parts[PART_PSEUDOCODE]) {
        const struct ps_planner *planner = lanes->runs[0]->config.planner;
        const double room = box.height * (look->parts[PART_PLOT] ? 0.6 : 1);
        pseudocode_paint(canvas,
                         rect_cut_top(&box, fmin(room, 24.0 * (double)pseudocode_rows(planner))),
                         planner, lanes->runs[0], theme);
        rect_cut_top(&box, 8);
    }
    if (look->parts[PART_PLOT]) {
        text_line(canvas, rect_cut_top(&box, HEADING_HEIGHT), ALIGN_LEFT, bold(13, theme->muted),
                  plot_title(lanes));
        plot_paint(canvas, rect_cut_top(&box, fmin(box.height, 300)), lanes, theme);
    }
}

static void paint_lane(struct canvas *canvas, struct rect box, struct side_by_side *lanes,
                       size_t index, const struct figure_look *look, bool has_side, double drive) {
    const struct theme *theme = &look->theme;
    const struct run *run = lanes->runs[index];
    if (look->parts[PART_SENTENCE]) {
        const struct rect room = rect_inset(rect_cut_bottom(&box, SENTENCE_HEIGHT), 0, 3);
        narration_paint(canvas, room, regular(14, theme->text), 11.5, run);
    }
    if (!has_side && (lanes->count > 1 || look->parts[PART_COUNTS])) {
        side_by_side_paint_heading(lanes, index, canvas,
                                   rect_inset(rect_cut_top(&box, HEADING_HEIGHT), 8, 0), theme, 15);
    }
    if (!has_side && look->parts[PART_COUNTS]) {
        const struct stat_list stats = run_stats(run);
        const struct label text =
            label_format("%s %s  ·  %s %s", stats.items[0].name, stats.items[0].value.text,
                         stats.items[1].name, stats.items[1].value.text);
        text_line(canvas, rect_inset(rect_cut_top(&box, COUNTS_HEIGHT), 8, 2), ALIGN_LEFT,
                  regular(12.5, theme->muted), text.text);
    }
    const struct view_input input = {.scene = lanes->scene,
                                     .run = run,
                                     .check = lanes->heuristic_checks[index],
                                     .theme = theme,
                                     .panes = panes_make(box, lanes->scene, look->region),
                                     .hovered = PS_NO_NODE,
                                     .drive = drive,
                                     .scale_top = side_by_side_scale_top(lanes, index),
                                     .emphasis = 1,
                                     .deadline = NO_DEADLINE};
    const bool is_cropped = look->region.width > 0 && !input.panes.is_split;
    const struct rect outer =
        canvas_clip(canvas, is_cropped ? camera_rect(&input.panes.world, look->region)
                                       : rect_inset(box, -2, -2));
    view_paint(&lanes->views[index], canvas, &input);
    canvas->clip = outer;
}

// The title and the settings above the rest, and the caption below it.
static void paint_words(struct canvas *canvas, struct rect *box, const struct scene *scene,
                        const struct figure_look *look, const char *caption) {
    const struct theme *theme = &look->theme;
    if (look->parts[PART_TITLE]) {
        text_line(canvas, rect_inset(rect_cut_top(box, TITLE_HEIGHT), 0, 2), ALIGN_LEFT,
                  bold(20, theme->text), figure_title(scene, look->title).text);
    }
    if (has_settings(scene, look)) {
        struct rect row = rect_cut_top(box, SETTINGS_HEIGHT);
        rect_cut_bottom(&row, 6);
        text_block(canvas, row, regular(13, theme->muted), figure_settings(scene).text);
    }
    if (figure_has_captions(scene, look)) {
        struct rect card = rect_cut_bottom(box, CAPTION_HEIGHT);
        rect_cut_top(&card, 8);
        canvas_round(canvas, card, 8, theme->accent_soft);
        text_block(canvas, rect_inset(card, 14, 4), regular(16, theme->text),
                   caption ? caption : "");
    }
}

// The height that the lanes cannot use, when their width is what limits the maps.
static double spare_height(size_t count, struct rect box, struct rect map, double trim) {
    const struct rect lane = side_by_side_place(count, 0, box, map, trim, MARGIN);
    const double rows = round((box.height + MARGIN) / (lane.height + MARGIN));
    return count == 1
               ? 0
               : rows * fmax(0, lane.height - trim - lane.width * map.height / map.width - MARGIN);
}

void figure_paint(struct canvas *canvas, struct side_by_side *lanes, const struct figure_look *look,
                  double drive, const char *caption) {
    const struct scene *scene = lanes->scene;
    const struct theme *theme = &look->theme;
    const struct rect map = shown_region(scene, look);
    struct rect box = rect_inset(canvas->bounds, MARGIN, MARGIN);
    canvas_fill(canvas, canvas->bounds, theme->panel);
    paint_words(canvas, &box, scene, look, caption);
    if (has_wide_side(look)) {
        paint_wide_side(canvas, rect_cut_right(&box, fmin(WIDE_SIDE_WIDTH, box.width / 2)), lanes,
                        look);
        rect_cut_right(&box, MARGIN);
    }
    const bool has_side = could_have_side(scene, look) && box.width >= 1.9 * SIDE_WIDTH &&
                          box.width > box.height * 0.8;
    struct rect side = {0};
    if (has_side) {
        side = rect_cut_right(&box, SIDE_WIDTH);
        rect_cut_right(&box, MARGIN);
    }
    const double trim = lane_trim(scene, look, has_side);
    struct rect lane = side_by_side_place(lanes->count, 0, box, map, trim, MARGIN);
    lane.height -= trim + (has_side ? 0 : LEGEND_HEIGHT);
    const struct panes panes = panes_make(lane, scene, look->region);
    const struct legend legend =
        look->parts[PART_LEGEND] ? side_by_side_legend(lanes, theme, &panes) : (struct legend){0};
    if (has_side) {
        paint_side(canvas, side, lanes, look, &legend);
    } else if (legend.count > 0) {
        const double height =
            legend_paint_row(canvas, (struct rect){.width = box.width}, &legend, theme, 12.5);
        struct rect row = rect_cut_bottom(&box, height);
        rect_cut_bottom(&box, 6);
        row.y -= spare_height(lanes->count, box, map, trim) / 2;
        legend_paint_row(canvas, row, &legend, theme, 12.5);
    }
    // Headings and legend stay next to the maps, and what is spare goes round them all.
    box = rect_inset(box, 0, spare_height(lanes->count, box, map, trim) / 2);
    for (size_t i = 0; i < lanes->count; i++) {
        paint_lane(canvas, side_by_side_place(lanes->count, i, box, map, trim, MARGIN), lanes, i,
                   look, has_side, drive);
    }
}
