#include "app/panels/hover_card.h"

#include "app/state/session.h"
#include "base/number.h"
#include "run/explain/amount.h"
#include "run/explain/inspect.h"
#include "run/explain/run_stats.h"

enum { ROW = 18, PADDING = 9, WIDTH = 186 };

// A full card would cover more than a sixth of a map with less area than this.
enum { LEAST_AREA = 6 * WIDTH * 7 * ROW };

static void describe_search(struct stat_list *stats, const struct run *run, ps_node node) {
    const struct search_node *seen = state_node(&run->state, node);
    stat_list_add(stats, run_g_name(run), amount_text((double)seen->g, 2));
    if (run_uses_h(run)) {
        stat_list_add(stats, "h", amount_text((double)seen->h, 2));
    }
    if (run_shows_f(run)) {
        stat_list_add(stats, "f", amount_text(run_priority(run, node), 2));
    }
    stat_list_add(
        stats, run->config.planner->traits & PS_SEARCHES_BACKWARD ? "Next on the way" : "Parent",
        seen->parent == PS_NO_NODE ? label_format("none") : run_node_name(run, seen->parent));
    stat_list_add(stats, "Opened at step", number_grouped(seen->opened));
    stat_list_add(stats, "Closed at step",
                  seen->closed > 0 ? number_grouped(seen->closed) : label_format("not yet"));
}

static void describe_vertex(struct stat_list *stats, const struct run *run, ps_node vertex) {
    const struct run_state *state = &run->state;
    if (state_has_tree(state)) {
        const ps_node parent = run_parent(run, vertex);
        stat_list_add(stats, "Cost from start", amount_text(run_tree_cost(run, vertex), 2));
        stat_list_add(stats, "Parent",
                      parent == PS_NO_NODE ? label_format("none") : run_node_name(run, parent));
    } else {
        const uint32_t size =
            state->components.items[union_find_root(&state->components, vertex)].size;
        stat_list_add(stats, "Component", number_of(size, "vertex", "vertices"));
    }
    stat_list_add(stats, "Added at step", number_grouped(state->ledger.born.items[vertex]));
}

static void describe_cell(struct stat_list *stats, const struct session *session, size_t lane,
                          ps_node cell) {
    const struct scene *scene = &session->scene;
    const struct heuristic_check *check = session->player.lanes.heuristic_checks[lane];
    const double cost = grid_cost(world_cells(&scene->world), cell);
    if (cost != 1) {
        stat_list_add(stats, "Terrain cost", number_exact(cost));
    }
    if (check && check->done &&
        (layers_heat_map(scene->layers) != LAYER_COUNT || heuristic_check_faults(check, cell))) {
        if (config_has_heuristic(&scene->planners[lane]) &&
            !state_node(&session->player.lanes.runs[lane]->state, cell)) {
            stat_list_add(stats, "h", amount_text(heuristic_check_h(check, cell), 2));
        }
        stat_list_add(stats, "True cost to go",
                      amount_text(heuristic_check_cost_to_go(check, cell), 2));
    }
    if (scene->frame.resolution > 0 && robot_is_in_plane(&scene->world.robot)) {
        const struct point metres =
            map_frame_to_metres(&scene->frame, world_node_point(&scene->world, cell));
        stat_list_add(stats, "In metres",
                      label_format("%.20s, %.20s", number_text(metres.x, 2).text,
                                   number_text(metres.y, 2).text));
    }
}

static struct label title_for(const struct scene *scene, const struct run *run, ps_node node,
                              ps_node cell) {
    static const char *const marks[] = {[MARK_UNSEEN] = "",
                                        [MARK_EARLIER] = ", closed earlier",
                                        [MARK_CLOSED] = ", closed",
                                        [MARK_DEFERRED] = ", in INCONS",
                                        [MARK_OPEN] = ", open"};
    if (node != PS_NO_NODE) {
        return label_format("%.60s%s", run_node_name(run, node).text,
                            marks[state_mark(&run->state, node)]);
    }
    const struct point place = world_node_point(&scene->world, cell);
    return label_format("(%g, %g)", place.x, place.y);
}

static struct stat_list describe_node(const struct run *run, ps_node node) {
    struct stat_list stats = {0};
    if (node != PS_NO_NODE && !run_is_on_graph(run)) {
        describe_vertex(&stats, run, node);
    }
    if (node != PS_NO_NODE && state_node(&run->state, node)) {
        describe_search(&stats, run, node);
    }
    return stats;
}

static struct sentence as_line(const char *title, const struct stat_list *stats) {
    struct sentence line = {{0}};
    SAY(&line, "%s", title);
    for (size_t i = 0; i < stats->count; i++) {
        SAY(&line, "  ·  %s: %s", stats->items[i].name, stats->items[i].value.text);
    }
    return line;
}

void hover_card(const struct session *session, const struct ui *ui, size_t lane, struct point place,
                ps_node node, struct rect area, struct sentence *line) {
    struct canvas *canvas = ui->canvas;
    const struct run *run = session->player.lanes.runs[lane];
    const bool is_on_cells = world_has_space(&session->scene.world);
    const bool is_in_tree = node != PS_NO_NODE && run_is_on_cells(run);
    const ps_node cell = is_in_tree    ? node
                         : is_on_cells ? world_node_at(&session->scene.world, place)
                                       : PS_NO_NODE;
    struct stat_list stats = describe_node(run, node);
    if (cell != PS_NO_NODE) {
        describe_cell(&stats, session, lane, cell);
    }
    // With nothing to tell, the place alone is of use only while choosing one.
    if (stats.count == 0 && (cell == PS_NO_NODE || session->toolbox.tool > TOOL_GOAL)) {
        return;
    }
    const struct label title = title_for(&session->scene, run, node, cell);
    if (session->toolbox.tool == TOOL_PREDICT || area.width * area.height < LEAST_AREA) {
        *line = as_line(title.text, &stats);
        return;
    }
    const struct world_editor *editor = session_world_editor(session);
    const double extra =
        editor->extra_card_width ? editor->extra_card_width(&session->scene.world) : 0;
    const double width = fmax(stats.count ? WIDTH + extra : 0,
                              text_width(canvas, bold(12.5, 0), title.text) + 2 * PADDING + 1);
    const double height = (double)(stats.count + 1) * ROW + 2 * PADDING - 4;
    const struct point pointer = ui->pointer;
    const double x =
        pointer.x + 22 + width < area.x + area.width ? pointer.x + 22 : pointer.x - 18 - width;
    const double y =
        pointer.y + 20 + height < area.y + area.height ? pointer.y + 20 : pointer.y - 16 - height;
    const struct rect card = {fmax(x, area.x), fmax(y, area.y), width, height};
    struct rect rows = rect_inset(card, PADDING, PADDING - 2);
    canvas_card(canvas, card, 6, ui->theme->panel, ui->theme->muted);
    text_line(canvas, rect_cut_top(&rows, ROW), ALIGN_LEFT, bold(12.5, ui->theme->text),
              title.text);
    for (size_t i = 0; i < stats.count; i++) {
        const struct rect row = rect_cut_top(&rows, ROW);
        text_line(canvas, row, ALIGN_LEFT, regular(UI_SMALL, ui->theme->muted),
                  stats.items[i].name);
        text_line(canvas, row, ALIGN_RIGHT, regular(UI_SMALL, ui->theme->text),
                  stats.items[i].value.text);
    }
}
