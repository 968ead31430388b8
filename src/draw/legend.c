#include "draw/legend.h"

#include "draw/ink/density.h"
#include "draw/paint/paint_cells.h"
#include "draw/paint/paint_sampling.h"
#include "draw/robots/robot_painters.h"
#include "draw/tasks/task_painters.h"
#include "draw/worlds/world_painters.h"
#include "run/explain/inspect.h"

static bool nodes_are_cells(const struct run *run) {
    return world_painter_of(run->scene->world.kind)->nodes_are_cells;
}

static bool has_state_pane(const struct run *run) {
    return robot_painter_of(run->scene->world.robot.kind)->state_pane != NULL;
}

static bool has_had(const struct run *run, enum ps_event_kind kind) {
    return run->state.progress.counts[kind] > 0;
}

// Whether the step on show has such an event. Once steps begin to hurry, it is enough that the run
// has had one, or the legend would flicker.
static bool step_has(const struct run *run, enum ps_event_kind kind) {
    return run->motion.haste > 0 ? has_had(run, kind) : run_shown_event(run, kind) != NULL;
}

// The same, for a scan, a line of sight or a shortcut that succeeded, or one that failed.
static bool step_has_outcome(const struct run *run, enum ps_event_kind kind, bool succeeded) {
    for (size_t i = 0; i < run->moment.shown; i++) {
        const struct ps_event *event = &run->moment.items[i];
        if (event->kind == kind &&
            succeeded == (kind == PS_EVENT_SHORTCUT ? event->value > 0 : event->count > 0)) {
            return true;
        }
    }
    return run->motion.haste > 0 && has_had(run, kind);
}

// A task of many searches clears each one away, and may go on without any.
static bool has_search(const struct run *run) {
    return sparse_count(&run->state.marks) > 0;
}

static bool is_flat(const struct run *run) {
    return run->scene->colouring == COLOUR_FLAT;
}

static const char *values_label(const struct run *run) {
    if (run_shows_f(run)) {
        if (!nodes_are_cells(run)) {
            return "g + h = f";
        }
        return run_weight(run) == 1 ? "f (top), g + h (below)" : "f (top), g + w·h (below)";
    }
    if (run_counts_moves(run)) {
        return "Depth";
    }
    if (run->config.planner->traits & PS_SEARCHES_BACKWARD) {
        return "Cost to go, J";
    }
    return run_uses_h(run) ? "Estimate, h" : "Cost so far, g";
}

static void add_task(struct legend *legend, const struct run *run, const struct theme *theme) {
    const bool moves = run_has_moving_robot(run);
    const bool has_path = run->state.route.length > 0 || (moves && run->state.plan.length > 0);
    legend_put_if(legend, has_path, LAYER_PATH, moves ? "Plan" : "Path", SWATCH_LINE, theme->path);
    if (moves) {
        legend_put_if(legend, has_had(run, PS_EVENT_MOVE), LAYER_TRAILS, "Robot's trail",
                      SWATCH_LINE, theme->start);
    }
    const struct task_painter *task = task_painter_of(run_task(run));
    if (task->add_legend) {
        task->add_legend(legend, run, theme);
    }
}

static void add_moves(struct legend *legend, const struct run *run, const struct theme *theme) {
    const bool jumps = run_has_kind(run, PS_EVENT_SCAN);
    if (jumps || run_has_kind(run, PS_EVENT_SIGHT)) {
        legend_put(legend, LAYER_PARENTS, "To parents", SWATCH_LINE, theme->tree);
        const enum ps_event_kind kind = jumps ? PS_EVENT_SCAN : PS_EVENT_SIGHT;
        legend_put_if(legend, step_has_outcome(run, kind, true), LAYER_STEP,
                      jumps ? "Jump" : "In sight", SWATCH_LINE, theme->accent);
        legend_put_if(legend, step_has_outcome(run, kind, false), LAYER_STEP,
                      jumps ? "Dead end" : "Out of sight", jumps ? SWATCH_LINE : SWATCH_DASHES,
                      jumps ? colour_fade(theme->muted, 0.6) : theme->refused);
    } else if (!nodes_are_cells(run)) {
        legend_put(legend, LAYER_PARENTS, "To parents", SWATCH_LINE, theme->tree);
    } else {
        legend_put(legend, LAYER_PARENTS,
                   run->config.planner->traits & PS_SEARCHES_BACKWARD ? "Policy" : "Parents",
                   SWATCH_ARROW, theme->muted);
    }
}

static void add_search(struct legend *legend, const struct run *run, const struct theme *theme) {
    legend_put_if(legend, run->state.open.count > 0, LAYER_OPEN, "Open", SWATCH_SQUARE,
                  theme->open);
    legend_put_if(legend, has_had(run, PS_EVENT_EXPAND) && has_search(run), LAYER_CLOSED, "Closed",
                  is_flat(run) ? SWATCH_SQUARE : SWATCH_WASH, theme->closed);
    if (run_has_kind(run, PS_EVENT_UNCLOSE) || run_has_kind(run, PS_EVENT_DEFER)) {
        legend_put_if(legend, has_had(run, PS_EVENT_UNCLOSE), LAYER_CLOSED, "Earlier passes",
                      SWATCH_SQUARE, theme->earlier);
        legend_put_if(legend,
                      run->state.progress.deferred > 0 ||
                          (run->motion.haste > 0 && has_had(run, PS_EVENT_DEFER)),
                      LAYER_INCONS, "INCONS", SWATCH_SQUARE, theme->incons);
    }
    legend_put_if(legend, run->state.progress.current != PS_NO_NODE, LAYER_STEP, "Current",
                  nodes_are_cells(run) || world_is_implicit(&run->scene->world) ? SWATCH_FRAME
                                                                                : SWATCH_RING,
                  theme->path);
    add_task(legend, run, theme);
    // The other entries are for what is drawn on a map, and such a world has none.
    if (world_is_implicit(&run->scene->world)) {
        return;
    }
    add_moves(legend, run, theme);
    if (!has_state_pane(run)) {
        legend_put(legend, LAYER_SEARCH_TREE, "Search tree", SWATCH_FRAME, theme->muted);
    }
    if (nodes_are_cells(run) && !world_uses_lattice(&run->scene->world)) {
        legend_put(legend, LAYER_RULERS, "Coordinates", SWATCH_NUMBER, theme->muted);
    }
    legend_put(legend, LAYER_VALUES, values_label(run), SWATCH_NUMBER, theme->text);
    if (config_has_heuristic(&run->config)) {
        legend_put(legend, LAYER_HEURISTIC, "Heuristic map", SWATCH_RAMP, theme->heat_high);
    }
    legend_put(legend, LAYER_COST_TO_GO, "True cost to go", SWATCH_RAMP, theme->heat_high);
    if (config_has_heuristic(&run->config)) {
        legend_put(legend, LAYER_DIFFERENCE, "True cost − h", SWATCH_RAMP, theme->heat_high);
        legend_put(legend, LAYER_FAULTS, "h too high", SWATCH_CROSS, theme->refused);
        legend_put(legend, LAYER_FAULTS, "h inconsistent", SWATCH_RING, theme->refused);
    }
}

static rgba branch_colour(const struct run *run, const struct theme *theme) {
    return is_flat(run) ? theme->tree : NO_COLOUR;
}

static void add_tree(struct legend *legend, const struct run *run, const struct theme *theme) {
    const struct progress *progress = &run->state.progress;
    legend_put(legend, LAYER_EDGES, progress->group_count > 0 ? progress->groups[0].name : "Tree",
               SWATCH_BRANCH, branch_colour(run, theme));
    for (unsigned group = 2; group <= progress->group_count; group++) {
        legend_put(legend, LAYER_EDGES, progress->groups[group - 1].name, SWATCH_BRANCH,
                   tree_group_colour(theme, group));
    }
    legend_put(legend, LAYER_VERTICES, "Vertices", SWATCH_DOT, theme->tree);
}

static void add_roadmap(struct legend *legend, const struct run *run, const struct theme *theme) {
    const struct progress *progress = &run->state.progress;
    if (run_has_kind(run, PS_EVENT_PROPOSE)) {
        legend_put(legend, LAYER_EDGES, "Unchecked", SWATCH_DASHES, theme->roadmap);
        legend_put_if(legend, has_had(run, PS_EVENT_CONFIRM), LAYER_EDGES, "Checked", SWATCH_LINE,
                      theme->checked);
        legend_put_if(legend, has_had(run, PS_EVENT_REMOVE), LAYER_REJECTED, "Removed", SWATCH_LINE,
                      colour_fade(theme->refused, 0.6));
    } else {
        legend_put(legend, LAYER_EDGES, "Roadmap", SWATCH_LINE, colour_fade(theme->roadmap, 0.6));
    }
    for (unsigned group = 1; group <= progress->group_count; group++) {
        legend_merge(legend,
                     (struct legend_entry){LAYER_VERTICES, progress->groups[group - 1].name,
                                           SWATCH_GROUP, theme_group(theme, group), group, false});
    }
    if (progress->group_count == 0) {
        legend_put(legend, LAYER_VERTICES, "Vertices", SWATCH_DOT, theme->roadmap);
    }
    if (colours_components(run)) {
        legend_put_if(legend, progress->components > 1 && !has_had(run, PS_EVENT_OPEN), LAYER_EDGES,
                      "Other components", SWATCH_GROUPS, theme->goal);
    }
}

static void add_roadmap_search(struct legend *legend, const struct run *run,
                               const struct theme *theme) {
    const bool has_closed = has_had(run, PS_EVENT_EXPAND);
    legend_put_if(legend, run->state.open.count > 0, LAYER_OPEN, "Open vertex", SWATCH_DOT,
                  theme->open_vertex);
    legend_put_if(legend, has_closed, LAYER_PARENTS, "Search tree", SWATCH_BRANCH,
                  branch_colour(run, theme));
    legend_put_if(legend, has_closed, LAYER_CLOSED, "Closed vertex", SWATCH_DOT, theme->tree);
}

// An entry for the mark that one kind of event leaves during its own step.
static void add_mark(struct legend *legend, const struct run *run, enum ps_event_kind kind,
                     const char *label, enum swatch swatch, rgba colour) {
    if (run_has_kind(run, kind)) {
        legend_put_if(legend, step_has(run, kind), LAYER_STEP, label, swatch, colour);
    }
}

static void add_sampling_step(struct legend *legend, const struct run *run,
                              const struct theme *theme) {
    add_mark(legend, run, PS_EVENT_SAMPLE, "Sample", SWATCH_RING, theme->text);
    add_mark(legend, run, PS_EVENT_NEAREST, "Nearest", SWATCH_PIN, theme->text);
    add_mark(legend, run, PS_EVENT_PICK, "Chosen", SWATCH_PIN, theme->text);
    add_mark(legend, run, PS_EVENT_PAIR, "Probe pair", SWATCH_LINE, theme->region);
    add_mark(legend, run, PS_EVENT_PROBE, "Checked free", SWATCH_RING, theme->checked);
    add_mark(legend, run, PS_EVENT_PARENT, "New edge", SWATCH_LINE, theme->accent);
    add_mark(legend, run, PS_EVENT_EDGE, "New edge", SWATCH_LINE, theme->accent);
    add_mark(legend, run, PS_EVENT_PROPOSE, "New edge", SWATCH_DASHES, theme->accent);
    add_mark(legend, run, PS_EVENT_REWIRE, "Rewired", SWATCH_ARROW, theme->rewired);
    add_mark(legend, run, PS_EVENT_REWIRE, "Old edge", SWATCH_DASHES,
             colour_fade(theme->rewired, 0.6));
    add_mark(legend, run, PS_EVENT_BLOCKED, "Refused", SWATCH_DASHES, theme->refused);
    add_mark(legend, run, PS_EVENT_REFUSE, "Refused", SWATCH_DASHES, theme->refused);
    if (run_has_kind(run, PS_EVENT_SHORTCUT)) {
        legend_put_if(legend, step_has_outcome(run, PS_EVENT_SHORTCUT, true), LAYER_STEP,
                      "Shortcut", SWATCH_DASHES, theme->checked);
        legend_put_if(legend, step_has_outcome(run, PS_EVENT_SHORTCUT, false), LAYER_STEP,
                      "Refused", SWATCH_DASHES, theme->refused);
    }
}

static void add_sampling(struct legend *legend, const struct run *run, const struct theme *theme) {
    const bool is_tree = run_has_kind(run, PS_EVENT_NEAREST) || run_has_kind(run, PS_EVENT_PICK) ||
                         run_has_kind(run, PS_EVENT_PARENT);
    (is_tree ? add_tree : add_roadmap)(legend, run, theme);
    if (run_has_kind(run, PS_EVENT_REJECT)) {
        legend_put_if(legend, has_had(run, PS_EVENT_REJECT), LAYER_REJECTED, "Rejected",
                      SWATCH_CROSS, theme->refused);
    }
    if (run_has_kind(run, PS_EVENT_MISS)) {
        legend_put_if(legend, has_had(run, PS_EVENT_MISS), LAYER_EDGES, "Missed an obstacle",
                      SWATCH_LINE, theme->refused);
    }
    if (run_has_kind(run, PS_EVENT_GUIDE)) {
        legend_put_if(legend, has_had(run, PS_EVENT_GUIDE), LAYER_GUIDE, "Coarse path", SWATCH_LINE,
                      guide_colour(theme));
    }
    if (run_has_kind(run, PS_EVENT_OPEN)) {
        add_roadmap_search(legend, run, theme);
    }
    legend_put_if(legend, run->state.route.length > 0, LAYER_PATH, "Path", SWATCH_LINE,
                  theme->path);
    if (run_has_kind(run, PS_EVENT_REGION) && !has_state_pane(run)) {
        legend_put_if(legend, has_had(run, PS_EVENT_REGION), LAYER_ELLIPSE, "Ellipse",
                      SWATCH_DASHES, theme->region);
    }
    add_sampling_step(legend, run, theme);
    legend_put(legend, LAYER_REFUSED, "All refused edges", SWATCH_LINE,
               colour_fade(theme->refused, 0.5));
}

static void add_robot(struct legend *legend, const struct run *run, const struct theme *theme) {
    const struct world *world = &run->scene->world;
    const struct robot_painter *robot = robot_painter_of(world->robot.kind);
    const bool shows_lattice = world_uses_lattice(world) && grid_size(world_cells(world)) > 0 &&
                               (run_is_on_graph(run) || robot->state_pane);
    if (robot->margin_label || shows_lattice) {
        legend_put(legend, LAYER_MARGIN,
                   robot->margin_label ? robot->margin_label : "Partly blocked cells",
                   SWATCH_SQUARE, theme->margin);
    }
    if (robot->paint_body) {
        legend_put_if(legend, run->state.route.length > 0, LAYER_POSES, "Poses on the path",
                      SWATCH_LINE, colour_fade(colour_mix(theme->start, theme->goal, 128), 0.6));
    }
}

void legend_add(struct legend *legend, const struct run *run, const struct theme *theme) {
    const struct world_painter *painter = world_painter_of(run->scene->world.kind);
    (run_is_on_graph(run) ? add_search : add_sampling)(legend, run, theme);
    add_robot(legend, run, theme);
    if (painter->add_legend) {
        painter->add_legend(legend, theme);
    }
}

void legend_add_ground(struct legend *legend, const struct world *world,
                       const struct theme *theme) {
    const struct world_painter *painter = world_painter_of(world->kind);
    if (painter->add_ground_legend) {
        painter->add_ground_legend(legend, world, theme);
    }
}

// Whether the layers and the zoom let it be seen at any step. Rulers and panes need no entry.
static bool can_be_seen(const struct legend_entry *entry, const struct run *run,
                        const struct legend_sight *sight, double cell_size) {
    const struct layers layers = run->scene->layers;
    const bool has_heat = run_is_on_graph(run) && layers_heat_map(layers) != LAYER_COUNT;
    if (entry->layer != LAYER_COUNT && !layers_have(layers, entry->layer)) {
        return false;
    }
    switch (entry->layer) {
    case LAYER_SEARCH_TREE:
    case LAYER_RULERS:
        return false;
    case LAYER_VERTICES:
        return entry->swatch == SWATCH_GROUP;
    case LAYER_PARENTS:
        return entry->swatch != SWATCH_ARROW || cell_size >= SMALLEST_WITH_ARROWS;
    case LAYER_VALUES:
        return !has_heat && cell_size >= SMALLEST_WITH_NUMBERS &&
               (nodes_are_cells(run) || !sight->omits_costs);
    case LAYER_CLOSED:
        return !has_heat && run_is_on_graph(run);
    case LAYER_FAULTS:
        return entry->swatch == SWATCH_CROSS ? sight->overestimates : sight->has_faults;
    default:
        return true;
    }
}

// Some things are drawn in another way when they are small, or only at some steps.
static struct legend_entry as_seen(struct legend_entry entry, const struct run *run,
                                   const struct theme *theme, double zoom, double cell_size) {
    if (entry.layer == LAYER_FAULTS && cell_size < SMALLEST_WITH_CROSSES) {
        entry.colour = colour_fade(entry.colour, entry.swatch == SWATCH_CROSS ? 0.3 : 0.12);
        entry.swatch = SWATCH_SQUARE;
    } else if (entry.layer == LAYER_OPEN && run_is_on_graph(run)) {
        entry.colour = open_cell_colour(theme, cell_size);
    } else if (entry.layer == LAYER_VALUES && run_shows_f(run) && cell_size < SMALLEST_WITH_SUMS) {
        entry.label = run_weight(run) == 1 ? "f = g + h" : "f = g + w·h";
    } else if (entry.layer == LAYER_VERTICES) {
        entry.is_absent |= density_dot_opacity(run, zoom) == 0;
    } else if (entry.layer == LAYER_STEP) {
        entry.is_absent |= run_is_over(run) || motion_is_hurried(&run->motion);
        entry.swatch = entry.swatch == SWATCH_FRAME && cell_size < SMALLEST_WITH_FRAMES
                           ? SWATCH_RING
                           : entry.swatch;
    }
    if (entry.layer == LAYER_PARENTS || entry.layer == LAYER_VALUES) {
        entry.is_absent |= !task_is_one_search(run_task(run)) && !has_search(run);
    }
    // The start has no parent, and in a cell its numbers are under its marker.
    if (entry.layer == LAYER_PARENTS || (entry.layer == LAYER_VALUES && nodes_are_cells(run))) {
        entry.is_absent |= !has_had(run, PS_EVENT_EXPAND);
    }
    return entry;
}

// At speed, the glow takes the place of the marks of one step.
static void add_glow(struct legend *legend, const struct run *run, const struct theme *theme) {
    const bool glows = motion_is_hurried(&run->motion) && !run_is_over(run);
    if (!run_is_on_graph(run)) {
        legend_put_if(legend, glows, LAYER_STEP, "Newest", SWATCH_DOT, theme->newest);
    } else if (run_is_on_cells(run) && task_is_one_search(run_task(run))) {
        legend_put_if(legend, glows, LAYER_STEP, "Newest", SWATCH_SQUARE,
                      colour_mix(theme->closed, 0xFFFFFFFF, 110));
    }
}

// The way back from the current node. It is pale, unless it runs along a graph's own edges.
static void add_trail(struct legend *legend, const struct run *run, const struct theme *theme) {
    const ps_node current = run->state.progress.current;
    const bool is_shown = current != PS_NO_NODE && run_parent(run, current) != PS_NO_NODE &&
                          !run_is_over(run) && !motion_is_hurried(&run->motion);
    const bool is_pale = world_has_space(&run->scene->world);
    if (run_has_kind(run, PS_EVENT_OPEN)) {
        legend_put_if(legend, is_shown, LAYER_STEP, "Path so far", SWATCH_LINE,
                      colour_fade(theme->path, is_pale ? 0.35 : 1));
    }
}

static bool uses_scale(const struct legend_entry *entry) {
    return entry->swatch == SWATCH_WASH ||
           (entry->swatch == SWATCH_BRANCH && entry->colour == NO_COLOUR);
}

void legend_add_shown(struct legend *legend, const struct run *run, const struct theme *theme,
                      const struct legend_sight *sight) {
    const double cell_size =
        nodes_are_cells(run) ? sight->zoom * lattice_unit(&run->scene->world.lattice) : HUGE_VAL;
    struct legend all = {0};
    legend_add(&all, run, theme);
    for (size_t i = 0; i < all.count; i++) {
        if (!can_be_seen(&all.entries[i], run, sight, cell_size)) {
            continue;
        }
        const struct legend_entry entry =
            as_seen(all.entries[i], run, theme, sight->zoom, cell_size);
        if (uses_scale(&entry)) {
            struct legend_entry scale = {entry.layer, colour_scale_title(run), SWATCH_NONE,
                                         NO_COLOUR,   sight->scale_top,        entry.is_absent};
            legend_merge(legend, scale);
            scale.swatch = SWATCH_SCALE;
            legend_merge(legend, scale);
        }
        legend_merge(legend, entry);
    }
    if (layers_have(run->scene->layers, LAYER_PATH) && task_is_one_search(run_task(run))) {
        add_trail(legend, run, theme);
    }
    if (layers_have(run->scene->layers, LAYER_STEP)) {
        add_glow(legend, run, theme);
    }
}
