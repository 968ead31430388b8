#include "check/shrink.h"

#include "platform/clock.h"
#include "run/plugins/plugin.h"

#include "base/number.h"

#define LEAST_SECONDS 10.0

// Another map gives other samples, so a flaw of chance gets several.
enum { SEEDS = 4 };

enum cut { CUT_MADE, CUT_IDLE, CUT_NO_MORE };

static enum cut cut_line(struct scene *scene, size_t index, int axis) {
    struct grid *grid = &scene->world.grid;
    const int line = (int)index;
    const int lines = axis == 0 ? grid->width : grid->height;
    if (line >= lines || lines == 1 || !robot_is_in_plane(&scene->world.robot)) {
        return CUT_NO_MORE;
    }
    ps_node kept = 0;
    for (ps_node node = 0; node < grid_size(grid); node++) {
        const struct cell cell = grid_cell(grid, node);
        if ((axis == 0 ? cell.x : cell.y) != line &&
            !grid_set_ground(grid, kept++, grid_ground(grid, node))) {
            return CUT_NO_MORE;
        }
    }
    *(axis == 0 ? &grid->width : &grid->height) = lines - 1;
    grid_recount(grid);
    for (enum end end = END_START; end < END_COUNT; end++) {
        double *coordinate = &scene->query.ends[end].state[axis];
        *coordinate -= *coordinate > line || *coordinate >= lines - 1;
    }
    return CUT_MADE;
}

static enum cut cut_column(struct scene *scene, size_t index) {
    return cut_line(scene, index, 0);
}

static enum cut cut_row(struct scene *scene, size_t index) {
    return cut_line(scene, index, 1);
}

static enum cut clear_cell(struct scene *scene, size_t index) {
    struct grid *grid = &scene->world.grid;
    if (index >= grid_size(grid)) {
        return CUT_NO_MORE;
    }
    const bool was_free = grid->cells[index] == CELL_FREE;
    grid_set(grid, (ps_node)index, CELL_FREE);
    grid_mark_changed(grid, grid_box(grid));
    return was_free ? CUT_IDLE : CUT_MADE;
}

static enum cut cut_shape(struct scene *scene, size_t index) {
    if (index >= scene->world.shapes.count) {
        return CUT_NO_MORE;
    }
    shapes_remove(&scene->world.shapes, index);
    return CUT_MADE;
}

static enum cut cut_place(struct scene *scene, size_t index) {
    if (index >= scene->world.roads.places.count) {
        return CUT_NO_MORE;
    }
    roads_remove_place(&scene->world.roads, (ps_node)index);
    return CUT_MADE;
}

static enum cut cut_edge(struct scene *scene, size_t index) {
    if (index >= scene->world.roads.edges.count) {
        return CUT_NO_MORE;
    }
    roads_remove_edge(&scene->world.roads, index);
    return CUT_MADE;
}

static enum cut cut_rule(struct scene *scene, size_t index) {
    struct world *world = &scene->world;
    const struct world before = *world;
    const struct move_rules usual = move_rules_default();
    switch (index) {
    case 0:
        world->rules.diagonals = usual.diagonals;
        return before.rules.diagonals == usual.diagonals ? CUT_IDLE : CUT_MADE;
    case 1:
        world->rules.corners = usual.corners;
        return before.rules.corners == usual.corners ? CUT_IDLE : CUT_MADE;
    case 2:
        world->rules.diagonal_cost = usual.diagonal_cost;
        return before.rules.diagonal_cost == usual.diagonal_cost ? CUT_IDLE : CUT_MADE;
    case 3:
        world->robot = (struct robot){0};
        return robot_ops(&before.robot)->is_round ? CUT_MADE : CUT_IDLE;
    default:
        return CUT_NO_MORE;
    }
}

struct shrinker {
    struct scene *scene;
    struct finding *finding;
    struct demands demands;
    double deadline;
    bool has_failed;
};

static bool is_trivial(const struct scene *scene) {
    return point_equal(point_of(scene->query.ends[END_START].state),
                       point_of(scene->query.ends[END_GOAL].state));
}

// If it shows the flaw, the two change places.
static bool try_instead(struct shrinker *self, struct scene *smaller, struct error *error) {
    const int seeds = smaller->planners[0].planner->needs == PS_NEEDS_SPACE ? SEEDS : 1;
    struct error ignored;
    self->has_failed = !world_refresh(&smaller->world) && !FAIL_MEMORY(error);
    // Where the start has fallen on the goal, there is nothing left to see.
    if (self->has_failed || clock_seconds() > self->deadline ||
        (is_trivial(smaller) && !is_trivial(self->scene)) ||
        !scene_check_query(smaller, false, &ignored) ||
        !scene_check_planner(smaller, &smaller->planners[0], &ignored)) {
        return false;
    }
    for (int i = 0; i < seeds && !self->has_failed; i++, smaller->seed++) {
        struct assessment assessment;
        self->has_failed = !examine(smaller, &self->demands, &assessment, error);
        if (!self->has_failed && assessment.finding.flaw == self->finding->flaw &&
            (assessment.finding.mistake == self->finding->mistake ||
             self->finding->mistake == MISTAKE_UNKNOWN)) {
            const struct scene larger = *self->scene;
            *self->scene = *smaller;
            *smaller = larger;
            *self->finding = assessment.finding;
            return true;
        }
    }
    return false;
}

// True if any was kept.
static bool try_cuts(struct shrinker *self, enum cut (*make)(struct scene *, size_t),
                     struct error *error) {
    bool has_shrunk = false;
    enum cut cut = CUT_IDLE;
    for (size_t index = 0; cut != CUT_NO_MORE && !self->has_failed;) {
        struct scene smaller;
        self->has_failed = !scene_copy(&smaller, self->scene, error);
        cut = self->has_failed ? CUT_NO_MORE : make(&smaller, index);
        const bool is_kept = cut == CUT_MADE && try_instead(self, &smaller, error);
        has_shrunk |= is_kept;
        index += !is_kept;
        scene_finish(&smaller);
    }
    return has_shrunk;
}

static bool cut_down(struct shrinker *self, struct error *error) {
    static enum cut (*const cuts[])(struct scene *, size_t) = {
        cut_column, cut_row, cut_shape, cut_place, cut_edge, cut_rule, clear_cell};
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (size_t i = 0; i < COUNT_OF(cuts); i++) {
            has_shrunk |= try_cuts(self, cuts[i], error);
        }
    }
    return !self->has_failed;
}

bool shrink(struct scene *scene, const struct demands *demands, struct finding *finding,
            struct error *error) {
    struct shrinker self = {scene, finding, *demands, NO_DEADLINE, false};
    // A student's Python may take seconds for each of hundreds of tries.
    if (scene->planners[0].planner->traits & TRAIT_APART) {
        self.deadline = clock_seconds() + max_real(demands->seconds, LEAST_SECONDS);
    }
    // Cues name cells by their numbers.
    if (scene->task.cues.count > 0) {
        return true;
    }
    // What is cut from an easy scene may leave a hard one.
    self.demands.is_easy = false;
    self.demands.repeats = finding->flaw == FLAW_UNREPEATABLE;
    if (finding->flaw != FLAW_HANG) {
        return cut_down(&self, error);
    }

    // Each hang takes the whole of its time, so a draft is cut down on less, and then made sure of.
    struct scene draft;
    struct finding found = *finding;
    struct shrinker hasty = {&draft, &found, self.demands, self.deadline, false};
    hasty.demands.seconds = min_real(demands->seconds, max_real(0.1, demands->seconds / 40));
    const bool has_draft = scene_copy(&draft, scene, error) && cut_down(&hasty, error);
    if (has_draft) {
        try_instead(&self, &draft, error);
    }
    scene_finish(&draft);
    return has_draft && !self.has_failed;
}
