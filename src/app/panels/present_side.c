#include "app/panels/present_side.h"

#include "app/panels/compare_panel.h"
#include "app/panels/stage.h"
#include "base/number.h"
#include "draw/charts/plot.h"
#include "draw/charts/pseudocode.h"
#include "run/explain/run_stats.h"

enum {
    WIDE = 372, // enough for pseudocode at its full size
    NARROW = 270,
    SLIM = 150, // for the counts alone
    WIDEST = 440,
    STRIP_HEIGHT = 132, // the most that a plot takes under the maps
    PADDING = 16,
    TITLE_HEIGHT = 24,
    TILE_HEIGHT = 42,
    TILE_GAP = 10,
    LEAST_CODE_ROW = 15, // for pseudocode that is shown unasked
    LEAST_PART = 112,    // of the open list or the plot
};

// Pseudocode is shown unasked only if the map keeps this much of its size.
#define LEAST_MAP_SHARE 0.72

bool present_side_has(const struct session *session, enum side_part part) {
    const struct run *run = player_run(&session->player);
    return run &&
           (part != SIDE_OPEN_LIST || run_is_on_graph(run) || run_has_kind(run, PS_EVENT_OPEN));
}

static double map_scale_less(const struct session *session, struct rect stage, double width,
                             double height) {
    stage.width -= width;
    stage.height -= height;
    return stage_map_scale(session, stage);
}

static double strip_height(const struct session *session, struct rect stage) {
    return fmin(STRIP_HEIGHT,
                TITLE_HEIGHT + PADDING +
                    plot_useful_height(&session->player.lanes, stage.width - 2 * PADDING));
}

static bool has_room_under(const struct session *session, struct rect stage) {
    return map_scale_less(session, stage, 0, strip_height(session, stage)) >
           map_scale_less(session, stage, NARROW, 0);
}

static bool has_usual_list(const struct run *run) {
    return run_is_on_graph(run) && task_is_one_search(run_task(run));
}

static bool has_usual_plot(const struct run *run) {
    return run->scene->plot != PLOT_AUTO || (!run_is_on_graph(run) && plot_has_improvement(run));
}

// Such a tree shows the open nodes with their costs already, and its words need the room.
static bool has_tree_of_names(const struct run *run) {
    return has_usual_list(run) && !run_is_on_cells(run) && !world_is_implicit(&run->scene->world) &&
           layers_have(run->scene->layers, LAYER_SEARCH_TREE);
}

// It must leave the map large, and be large enough to read itself.
static bool has_room_for_code(const struct session *session, struct rect stage) {
    const struct run *run = player_run(&session->player);
    const double others =
        TILE_HEIGHT + PADDING + LEAST_PART * (has_usual_list(run) + has_usual_plot(run));
    return LEAST_CODE_ROW * (double)pseudocode_rows(run->config.planner) + others <= stage.height &&
           map_scale_less(session, stage, WIDE, 0) >=
               LEAST_MAP_SHARE * stage_map_scale(session, stage);
}

// The parts before this one have been decided.
static bool is_usual(const struct session *session, struct rect stage, enum side_part part) {
    const struct run *run = player_run(&session->player);
    const bool *shows = session->presentation.shows;
    if (session_is_comparing(session)) {
        // They give way when the user looks inside one planner.
        return (part == SIDE_PLOT || (part == SIDE_COUNTS && !has_room_under(session, stage))) &&
               !shows[SIDE_PSEUDOCODE] && !shows[SIDE_OPEN_LIST];
    }
    if (has_tree_of_names(run) && part != SIDE_PLOT) {
        return false;
    }
    switch (part) {
    case SIDE_PSEUDOCODE:
        // A step of a task is many steps of its planner, so no line would be lit.
        return task_is_one_search(run_task(run)) && has_room_for_code(session, stage);
    case SIDE_OPEN_LIST:
        return has_usual_list(run);
    case SIDE_PLOT:
        return has_usual_plot(run);
    default:
        return true;
    }
}

static void paint_title(const struct ui *ui, struct rect *room, const char *title) {
    text_line(ui->canvas, rect_cut_top(room, TITLE_HEIGHT), ALIGN_LEFT, bold(11, ui->theme->muted),
              in_capitals(title).text);
}

// With room for `most`, it keeps the first ones and the cost. A proven bound, which comes late, is
// left to the sentence, so that nothing moves.
static struct stat_list counts_to_show(const struct run *run, size_t most) {
    struct stat_list stats = run_stats(run);
    stats.count -= stats.has_bound;
    if (stats.count > most) {
        stats.items[most - 1] = stats.items[stats.count - 1];
        stats.count = most;
    }
    return stats;
}

// The share of its row that a count takes. A long name gets more, so that its type need not shrink.
static double tile_share(const struct ui *ui, const struct stat_list *stats, size_t columns,
                         size_t column) {
    double total = 0;
    double own = 0;
    for (size_t across = 0; across < columns; across++) {
        double need = 60;
        for (size_t i = across; i < stats->count; i += columns) {
            need = fmax(need, text_width(ui->canvas, regular(12, 0), stats->items[i].name));
        }
        total += need + TILE_GAP;
        own = across == column ? need + TILE_GAP : own;
    }
    return own / total;
}

// Each count is a large number over its name. They take their room off the bottom.
static void paint_tiles(const struct ui *ui, struct rect *room, const struct run *run,
                        size_t most_rows, bool is_alone) {
    const size_t across = (size_t)fmax(1, room->width / 78);
    const struct stat_list stats = counts_to_show(run, across * most_rows);
    const size_t rows = (stats.count + across - 1) / across;
    const size_t columns = (stats.count + rows - 1) / rows;
    struct rect area = is_alone ? *room : rect_cut_bottom(room, (double)rows * TILE_HEIGHT + 4);
    struct rect row = {0};
    canvas_fill(ui->canvas, rect_cut_top(&area, 1), is_alone ? NO_COLOUR : ui->theme->rule);
    rect_cut_top(&area, 5);
    for (size_t i = 0; i < stats.count; i++) {
        const struct stat_row *stat = &stats.items[i];
        row = i % columns ? row : rect_cut_top(&area, TILE_HEIGHT);
        struct rect tile =
            rect_cut_left(&row, room->width * tile_share(ui, &stats, columns, i % columns));
        text_line(ui->canvas, rect_cut_top(&tile, 22), ALIGN_LEFT,
                  text_fit(ui->canvas, bold(17, ui->theme->text), stat->value.text, tile.width - 8),
                  stat->value.text);
        text_line(
            ui->canvas, rect_cut_top(&tile, 14), ALIGN_LEFT,
            text_fit(ui->canvas, regular(12, ui->theme->muted), stat->name, tile.width - TILE_GAP),
            stat->name);
    }
}

static void paint_plot(const struct session *session, const struct ui *ui, struct rect room) {
    const struct side_by_side *lanes = &session->player.lanes;
    paint_title(ui, &room, plot_title(lanes));
    plot_paint(ui->canvas, room, lanes, ui->theme);
}

// It leaves `kept` for the parts under it.
static void paint_code(const struct session *session, const struct ui *ui, struct rect *room,
                       double kept) {
    const struct run *run = player_run(&session->player);
    const double rows = (double)pseudocode_rows(run->config.planner);
    const double row = clamp_real((room->height - kept) / rows, 11, kept > 0 ? 18 : 24);
    pseudocode_paint(ui->canvas, rect_inset(rect_cut_top(room, rows * row), -9, 0),
                     run->config.planner, run, ui->theme);
    rect_cut_top(room, 4);
}

// Names the lane whose pseudocode and open list are shown.
static void lane_choice(struct session *session, struct ui *ui, struct rect row) {
    struct player *player = &session->player;
    const bool moves_on = ui_icon_button(ui, rect_cut_right(&row, row.height), "Next planner",
                                         ICON_RIGHT, "Look inside the next planner", LOOK_PLAIN);
    rect_cut_right(&row, 8);
    side_by_side_paint_heading(&player->lanes, player->lead, ui->canvas, row, ui->theme, 14);
    player->lead = (player->lead + moves_on) % player->lanes.count;
}

static bool has_only_tiles(const struct session *session) {
    const bool *shows = session->presentation.shows;
    return !session_is_comparing(session) && !shows[SIDE_PSEUDOCODE] && !shows[SIDE_OPEN_LIST] &&
           !shows[SIDE_PLOT];
}

static void stack_parts(struct open_table *table, struct session *session, struct ui *ui,
                        struct rect room) {
    const bool *shows = session->presentation.shows;
    const int tall_parts = shows[SIDE_OPEN_LIST] + shows[SIDE_PLOT];
    if (shows[SIDE_COUNTS] && session_is_comparing(session)) {
        const struct side_by_side *lanes = &session->player.lanes;
        if (!shows[SIDE_PSEUDOCODE] && !shows[SIDE_OPEN_LIST]) {
            const double plot =
                shows[SIDE_PLOT] ? TITLE_HEIGHT + plot_useful_height(lanes, room.width) : 0;
            room.height = fmin(room.height, plot + compare_table_height(lanes));
        }
        struct rect column = rect_cut_bottom(&room, compare_table_height(lanes));
        compare_table(session, ui, &column);
    } else if (shows[SIDE_COUNTS]) {
        const bool is_crowded = shows[SIDE_PSEUDOCODE] && tall_parts > 0;
        const bool is_alone = has_only_tiles(session);
        const size_t rows = is_alone     ? (size_t)fmax(1, room.height / TILE_HEIGHT)
                            : is_crowded ? 1
                                         : 3;
        paint_tiles(ui, &room, player_run(&session->player), rows, is_alone);
    }
    if (session_is_comparing(session) && (shows[SIDE_PSEUDOCODE] || shows[SIDE_OPEN_LIST])) {
        lane_choice(session, ui, rect_cut_top(&room, TITLE_HEIGHT));
    }
    if (shows[SIDE_PSEUDOCODE]) {
        paint_code(session, ui, &room, tall_parts * LEAST_PART);
    }
    if (shows[SIDE_OPEN_LIST]) {
        struct rect list = rect_cut_top(&room, room.height / tall_parts);
        // Its heading leaves more room above than is wanted here.
        list.y -= 10;
        list.height += 8;
        open_table(table, session, ui, list);
    }
    if (shows[SIDE_PLOT]) {
        paint_plot(session, ui, room);
    }
}

// It takes what the maps cannot use, within limits.
static double side_width(const struct session *session, struct rect stage) {
    const bool *shows = session->presentation.shows;
    const bool is_wide =
        shows[SIDE_PSEUDOCODE] || (shows[SIDE_COUNTS] && session->scene.planner_count > 2);
    int width = is_wide ? WIDE : NARROW;
    const double scale = map_scale_less(session, stage, width, 0);
    while (width < WIDEST && map_scale_less(session, stage, width + 10, 0) >= scale) {
        width += 10;
    }
    return fmin(width, stage.width / 2);
}

static bool shows_tree_of_names(const struct session *session) {
    return !session_is_comparing(session) && has_tree_of_names(player_run(&session->player));
}

// Under one tall part there is room for a tree of names, and the map then stays large.
static bool takes_tree(const struct session *session) {
    const bool *shows = session->presentation.shows;
    return shows_tree_of_names(session) &&
           shows[SIDE_PSEUDOCODE] + shows[SIDE_PLOT] + shows[SIDE_OPEN_LIST] == 1 &&
           !(shows[SIDE_PSEUDOCODE] && shows[SIDE_COUNTS]);
}

static struct rect cut_tree_room(struct rect *room) {
    const struct rect tree = rect_inset(rect_cut_bottom(room, room->height * 0.58), 6, 6);
    return rect_around(rect_centre(tree), fmin(tree.width, 1.08 * tree.height), tree.height);
}

struct tree_place present_side(struct open_table *table, struct session *session, struct ui *ui,
                               struct rect *stage) {
    struct presentation *presentation = &session->presentation;
    int count = 0;
    if (!player_run(&session->player)) {
        return (struct tree_place){0};
    }
    for (enum side_part part = 0; part < SIDE_PARTS; part++) {
        presentation->is_chosen[part] &= present_side_has(session, part);
        if (!presentation->is_chosen[part]) {
            presentation->shows[part] =
                present_side_has(session, part) && is_usual(session, *stage, part);
        }
        count += presentation->shows[part];
    }
    if (count == 0) {
        return (struct tree_place){0};
    }
    const double width = has_only_tiles(session) ? SLIM : side_width(session, *stage);
    const bool goes_under = count == 1 && presentation->shows[SIDE_PLOT] && !takes_tree(session) &&
                            has_room_under(session, *stage);
    struct rect room = goes_under ? rect_cut_bottom(stage, strip_height(session, *stage))
                                  : rect_cut_right(stage, width);
    canvas_fill(ui->canvas, room, ui->theme->panel);
    canvas_fill(ui->canvas, (goes_under ? rect_cut_top : rect_cut_left)(&room, 1), ui->theme->rule);
    const struct rect tree = takes_tree(session) ? cut_tree_room(&room) : (struct rect){0};
    const struct rect outer = canvas_clip(ui->canvas, room);
    stack_parts(table, session, ui, rect_inset(room, PADDING, 6));
    ui->canvas->clip = outer;
    // With no room here, the tree gives way to the open list, which has the same costs.
    const bool gives_way = shows_tree_of_names(session) && presentation->shows[SIDE_OPEN_LIST];
    return (struct tree_place){takes_tree(session) || gives_way, tree};
}
