#include "world/grid_graph.h"

#include "base/number.h"

#include <stdlib.h>

// Odd directions are diagonal, and lie between their two side cells.
enum { DIRECTIONS = 8 };
static const int step_x[DIRECTIONS] = {0, 1, 1, 1, 0, -1, -1, -1};
static const int step_y[DIRECTIONS] = {-1, -1, 0, 1, 1, 1, 0, -1};

static uint8_t allowed_moves(const struct move_rules *rules, unsigned passable) {
    unsigned moves = passable & 0x55;
    for (unsigned way = 1; way < DIRECTIONS && rules->diagonals; way += 2) {
        const unsigned sides = (passable >> (way - 1) & 1) + (passable >> (way + 1) % 8 & 1);
        if (2 - sides <= (unsigned)rules->corners) {
            moves |= passable & 1U << way;
        }
    }
    return (uint8_t)moves;
}

// Sets each arc's node, and returns a bit for each neighbour that can be entered.
static unsigned find_neighbours(const struct grid_graph *self, ps_node node, ps_node *nodes) {
    const struct grid *grid = self->grid;
    const struct cell cell = grid_cell(grid, node);
    unsigned passable = 0;
    if (cell.x > 0 && cell.y > 0 && cell.x < grid->width - 1 && cell.y < grid->height - 1) {
        const uint8_t blocked = grid_lowest_blocked(grid);
        for (int way = 0; way < DIRECTIONS; way++) {
            nodes[way] = node + (ps_node)(step_y[way] * grid->width + step_x[way]);
            passable |= (unsigned)(grid->cells[nodes[way]] < blocked) << way;
        }
        return passable;
    }
    for (int way = 0; way < DIRECTIONS; way++) {
        const int x = self->wraps[0] ? (cell.x + step_x[way] + grid->width) % grid->width
                                     : cell.x + step_x[way];
        const int y = self->wraps[1] ? (cell.y + step_y[way] + grid->height) % grid->height
                                     : cell.y + step_y[way];
        nodes[way] = grid_node(grid, x, y);
        passable |= (unsigned)grid_passable(grid, x, y) << way;
    }
    return passable;
}

// The arcs to all neighbours, at their lengths.
static size_t list_moves(struct grid_graph *self, ps_node node) {
    ps_node nodes[DIRECTIONS];
    const unsigned passable = find_neighbours(self, node, nodes);
    const unsigned moves =
        self->grid->cells[node] < grid_lowest_blocked(self->grid) ? self->moves[passable] : 0;
    const double lengths[] = {self->unit, self->unit * self->rules.diagonal_cost};
    size_t count = 0;
    for (int way = 0; way < DIRECTIONS; way++) {
        self->arcs[count] = (struct ps_arc){nodes[way], lengths[way % 2]};
        count += moves >> way & 1;
    }
    return count;
}

static struct ps_arcs successors(struct ps_graph *graph, ps_node node) {
    struct grid_graph *self = CONTAINER_OF(graph, struct grid_graph, graph);
    const size_t count = list_moves(self, node);
    for (size_t i = 0; i < count && self->grid->terrain_count > 0; i++) {
        self->arcs[i].cost *= cell_cost(self->grid->cells[self->arcs[i].node]);
    }
    return (struct ps_arcs){self->arcs, count};
}

static struct ps_arcs predecessors(struct ps_graph *graph, ps_node node) {
    struct grid_graph *self = CONTAINER_OF(graph, struct grid_graph, graph);
    const size_t count = list_moves(self, node);
    for (size_t i = 0; i < count; i++) {
        self->arcs[i].cost *= cell_cost(self->grid->cells[node]);
    }
    return (struct ps_arcs){self->arcs, count};
}

static double between(const struct grid_graph *self, struct cell from, struct cell to) {
    int dx = abs(from.x - to.x);
    int dy = abs(from.y - to.y);
    dx = self->wraps[0] ? min_int(dx, self->grid->width - dx) : dx;
    dy = self->wraps[1] ? min_int(dy, self->grid->height - dy) : dy;
    if (self->weights.straight > 0) {
        return self->weights.straight * sqrt((double)dx * dx + (double)dy * dy);
    }
    return self->weights.longer * max_int(dx, dy) + self->weights.shorter * min_int(dx, dy);
}

static double to_goal(const struct ps_graph *graph, ps_node node) {
    const struct grid_graph *self = CONST_CONTAINER_OF(graph, struct grid_graph, graph);
    return between(self, grid_cell(self->grid, node), self->goal);
}

static double estimate(const struct ps_graph *graph, ps_node from, ps_node to) {
    const struct grid_graph *self = CONST_CONTAINER_OF(graph, struct grid_graph, graph);
    return between(self, grid_cell(self->grid, from), grid_cell(self->grid, to));
}

void grid_graph_init(struct grid_graph *graph, const struct grid *grid,
                     const struct lattice *lattice, const struct move_rules *rules,
                     enum heuristic heuristic) {
    const struct heuristic_weights weights = heuristic_weights(heuristic, rules);
    const double unit = lattice_unit(lattice);
    *graph = (struct grid_graph){
        .graph = {.successors = successors,
                  .predecessors = predecessors,
                  .heuristic = to_goal,
                  .estimate = estimate,
                  .node_count = grid_size(grid),
                  .grid = &graph->cells},
        .cells = {.width = grid->width,
                  .height = grid->height,
                  .cells = grid->cells,
                  .blocked = grid_lowest_blocked(grid),
                  .straight_cost = unit,
                  .diagonal_cost = unit * rules->diagonal_cost},
        .grid = grid,
        .rules = *rules,
        .unit = unit,
        .wraps = {lattice->wraps[0], lattice->wraps[1]},
        .weights = {unit * weights.longer, unit * weights.shorter, unit * weights.straight},
    };
    for (unsigned passable = 0; passable < COUNT_OF(graph->moves); passable++) {
        graph->moves[passable] = allowed_moves(rules, passable);
    }
}

void grid_graph_set_query(struct grid_graph *graph, struct cell start, struct cell goal) {
    graph->graph.start = grid_node(graph->grid, start.x, start.y);
    graph->graph.goal = grid_node(graph->grid, goal.x, goal.y);
    graph->goal = goal;
    const struct move_rules *rules = &graph->rules;
    graph->cells.is_uniform = rules->diagonals && rules->corners == CORNERS_NEVER &&
                              rules->diagonal_cost >= 1 && rules->diagonal_cost <= 2 &&
                              graph->grid->terrain_count == 0 && !graph->wraps[0] &&
                              !graph->wraps[1];
}
