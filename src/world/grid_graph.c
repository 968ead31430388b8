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

static unsigned passable_neighbours(const struct grid *grid, ps_node node) {
    const struct cell cell = grid_cell(grid, node);
    unsigned passable = 0;
    if (cell.x > 0 && cell.y > 0 && cell.x < grid->width - 1 && cell.y < grid->height - 1) {
        const uint8_t *centre = grid->cells + node;
        const uint8_t blocked = grid_lowest_blocked(grid);
        for (int way = 0; way < DIRECTIONS; way++) {
            passable |= (unsigned)(centre[step_y[way] * grid->width + step_x[way]] < blocked)
                        << way;
        }
        return passable;
    }
    for (int way = 0; way < DIRECTIONS; way++) {
        passable |= (unsigned)grid_passable(grid, cell.x + step_x[way], cell.y + step_y[way])
                    << way;
    }
    return passable;
}

// The arcs to all neighbours, at their lengths.
static size_t list_moves(struct grid_graph *self, ps_node node) {
    const unsigned moves = self->moves[passable_neighbours(self->grid, node)];
    const int width = self->grid->width;
    const double diagonal = self->rules.diagonal_cost;
    size_t count = 0;
    for (int way = 0; way < DIRECTIONS; way++) {
        self->arcs[count].node = node + (ps_node)(step_y[way] * width + step_x[way]);
        self->arcs[count].cost = way % 2 ? diagonal : 1;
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

static double estimate(const struct ps_graph *graph, ps_node node) {
    const struct grid_graph *self = CONST_CONTAINER_OF(graph, struct grid_graph, graph);
    const struct cell cell = grid_cell(self->grid, node);
    const int dx = abs(cell.x - self->goal.x);
    const int dy = abs(cell.y - self->goal.y);
    if (self->weights.straight > 0) {
        return self->weights.straight * sqrt((double)dx * dx + (double)dy * dy);
    }
    return self->weights.longer * max_int(dx, dy) + self->weights.shorter * min_int(dx, dy);
}

void grid_graph_init(struct grid_graph *graph, const struct grid *grid,
                     const struct move_rules *rules, enum heuristic heuristic) {
    *graph = (struct grid_graph){
        .graph = {.successors = successors, .predecessors = predecessors, .heuristic = estimate},
        .grid = grid,
        .rules = *rules,
        .weights = heuristic_weights(heuristic, rules),
    };
    for (unsigned passable = 0; passable < COUNT_OF(graph->moves); passable++) {
        graph->moves[passable] = allowed_moves(rules, passable);
    }
}

void grid_graph_set_query(struct grid_graph *graph, struct cell start, struct cell goal) {
    graph->graph.start = grid_node(graph->grid, start.x, start.y);
    graph->graph.goal = grid_node(graph->grid, goal.x, goal.y);
    graph->goal = goal;
}
