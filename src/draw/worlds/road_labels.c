#include "draw/worlds/road_labels.h"

#include "base/containers/hash.h"
#include "base/number.h"
#include "draw/paint/paint_cells.h"
#include "draw/paint/paint_tree.h"
#include "draw/tasks/paint_task.h"
#include "draw/worlds/road_figure.h"
#include "run/explain/inspect.h"
#include "world/roads/road_graph.h"

// With less of the canvas than this for each node or edge in view, nobody could tell whose a label
// is, so those labels are left out.
enum { AREA_FOR_NAME = 1100, AREA_FOR_WEIGHT = 900 };
// Only a graph with so few nodes in view is laid out again in smaller type to fit everything in.
enum { MOST_REFITTED = 50, BEARINGS = 16 };

#define SMALLEST_TYPE 9.5
#define LARGEST_TYPE 17.0
// To keep names off the edges, the type may shrink by this much, but not below this size.
#define TIDY_LOSS 2.0
#define SMALLEST_TIDY_TYPE 12.0

struct labeller {
    const struct painter *painter;
    const struct roads *roads;
    struct rect bounds;
    struct road_graph graph; // it gives h
    bool shows_h;
    bool shows_costs;
    bool shows_weights;
    bool is_tidy;                  // whether names must keep off the edges
    struct label widest_cost;      // a guess, made before the search, so that room can be kept
    size_t in_view[MOST_REFITTED]; // the nodes in view, if they are so few; hardest to label first
    size_t in_view_count;
    double radius;
    double size; // of the type
};

static struct point centre_of(const struct labeller *self, size_t node) {
    return on_canvas(self->painter, self->roads->places.items[node].at);
}

static bool is_in_view(const struct labeller *self, size_t node) {
    return rect_contains(self->bounds, centre_of(self, node));
}

static struct text_style type_of(const struct labeller *self, enum label_kind kind) {
    const struct theme *theme = self->painter->theme;
    if (kind == LABEL_VALUE) {
        return bold(self->size * 0.88, theme->accent);
    }
    return kind == LABEL_NAME ? bold(self->size, theme->text)
                              : regular(self->size * 0.94, theme->text);
}

static struct point size_of(const struct labeller *self, enum label_kind kind, const char *text) {
    const struct text_style type = type_of(self, kind);
    return (struct point){text_width(self->painter->canvas, type, text) + 4, type.size + 1};
}

static struct label h_text(const struct labeller *self, size_t node) {
    const struct ps_graph *graph = &self->graph.graph;
    const bool is_typed = graph->goal == PS_NO_NODE || road_graph_uses_table(&self->graph);
    return is_typed ? number_text(self->roads->places.items[node].h, 2)
                    : number_text(graph->heuristic(graph, (ps_node)node), 1);
}

// h, until the search has more to say of the node.
static struct label value_text(const struct labeller *self, size_t node) {
    const struct painter *painter = self->painter;
    if (painter->heat != LAYER_COUNT) {
        return number_text(heat_value(painter, (ps_node)node), 1);
    }
    if (self->shows_costs && state_node(&painter->run->state, (ps_node)node)) {
        return node_sum(painter->run, (ps_node)node);
    }
    return self->shows_h ? label_format("h = %.40s", h_text(self, node).text) : (struct label){{0}};
}

// The room that a node's value needs at any step; none if it has no value.
static struct point value_size(const struct labeller *self, size_t node) {
    const char *cost = self->widest_cost.text;
    if (!self->shows_costs) {
        const struct label text = value_text(self, node);
        return *text.text ? size_of(self, LABEL_VALUE, text.text) : (struct point){0};
    }
    return size_of(
        self, LABEL_VALUE,
        run_shows_f(self->painter->run)
            ? label_format("%.20s+%.20s=%.20s", cost,
                           self->shows_h ? h_text(self, node).text : cost, cost)
                  .text
            : label_format("%s = %.20s", run_priority_name(self->painter->run), cost).text);
}

static bool keep(const struct labeller *self, enum label_kind kind, size_t item, struct rect box) {
    return box.width > 0 &&
           ARRAY_PUSH(&self->painter->view->labels, (struct placed_label){kind, item, box});
}

static double clear_radius(const struct labeller *self) {
    return self->radius + 2;
}

// A label close to another node could be taken for that node's.
static double confusion(const struct labeller *self, size_t node, struct rect box) {
    const double reach = clear_radius(self) + 14;
    double sum = 0;
    for (size_t i = 0; i < self->in_view_count; i++) {
        const struct point other = centre_of(self, self->in_view[i]);
        if (self->in_view[i] != node && rect_contains(rect_inset(box, -reach, -reach), other)) {
            sum += 1.5 * fmax(0, reach - segment_rect_distance(other, other, box));
        }
    }
    return sum;
}

static struct rect place_by_node(const struct labeller *self, size_t node, struct point size) {
    // Steps round the circle from straight up. Those near an axis slide the box along its side.
    static const double sines[BEARINGS / 4 + 1] = {0, 0.2, 0.707, 0.98, 1};
    static const double penalties[BEARINGS / 4] = {0, 2, 3, 2};
    struct label_spot spots[2 * BEARINGS];
    for (size_t i = 0; i < COUNT_OF(spots); i++) {
        const size_t step = i % (BEARINGS / 4);
        const bool is_far = i >= BEARINGS;
        struct point direction = {sines[step], -sines[BEARINGS / 4 - step]};
        for (size_t turn = 0; turn < i % BEARINGS / (BEARINGS / 4); turn++) {
            direction = (struct point){-direction.y, direction.x};
        }
        spots[i] = (struct label_spot){label_beside(centre_of(self, node), direction,
                                                    clear_radius(self) + (is_far ? 8 : 3), size),
                                       penalties[step] + (is_far ? 12 : 0)};
        spots[i].penalty += confusion(self, node, spots[i].box);
        if (self->is_tidy && label_placer_cost(&self->painter->view->placer, spots[i].box) > 8) {
            spots[i].penalty = HUGE_VAL;
        }
    }
    return label_placer_place(&self->painter->view->placer, spots, COUNT_OF(spots));
}

// The name, with the value under it.
static bool place_name_and_value(const struct labeller *self, size_t node) {
    const struct point name = size_of(self, LABEL_NAME, self->roads->places.items[node].name);
    const struct point value = value_size(self, node);
    struct rect box =
        place_by_node(self, node, (struct point){fmax(name.x, value.x), name.y + value.y});
    if (box.width == 0) {
        return false;
    }
    return keep(self, LABEL_NAME, node, rect_cut_top(&box, name.y)) &&
           (value.x == 0 || keep(self, LABEL_VALUE, node, box));
}

static bool place_name(const struct labeller *self, size_t node) {
    return keep(
        self, LABEL_NAME, node,
        place_by_node(self, node, size_of(self, LABEL_NAME, self->roads->places.items[node].name)));
}

static bool place_value(const struct labeller *self, size_t node) {
    const struct point size = value_size(self, node);
    return size.x == 0 || keep(self, LABEL_VALUE, node, place_by_node(self, node, size));
}

static struct label weight_text(const struct labeller *self, size_t edge) {
    const double cost = self->roads->edges.items[edge].cost;
    return number_text(cost, cost < 0.1 ? 6 : 2);
}

// On its edge, or beside it if it would hide most of it. Twins have theirs on their outer sides.
static bool place_weight(const struct labeller *self, size_t edge) {
    static const double shares[] = {0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75};
    struct road_line line = road_line_of(self->roads, self->painter->camera, edge);
    if (!segment_clip(&line.from, &line.to, self->bounds)) {
        return true;
    }
    const struct point size = size_of(self, LABEL_WEIGHT, weight_text(self, edge).text);
    const double hidden = fabs(line.side.y) * size.x + fabs(line.side.x) * size.y;
    const bool is_short = point_distance(line.from, line.to) - 2 * self->radius < hidden + 18;
    const struct point left = {-line.side.x, -line.side.y};
    struct label_spot spots[3 * COUNT_OF(shares)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        const struct point at = point_between(line.from, line.to, shares[i]);
        const double penalty = 80 * fabs(shares[i] - 0.5);
        spots[count++] = (struct label_spot){label_beside(at, line.side, 3, size), penalty + 45};
        if (!line.has_twin) {
            spots[count++] = (struct label_spot){label_beside(at, left, 3, size), penalty + 45};
            spots[count++] =
                (struct label_spot){rect_around(at, size.x, size.y), penalty + (is_short ? 60 : 0)};
        }
    }
    const struct rect box = label_placer_place(&self->painter->view->placer, spots, count);
    // An edge that only passes through the view is not worth smaller type.
    const struct road *road = &self->roads->edges.items[edge];
    return keep(self, LABEL_WEIGHT, edge, box) || !is_in_view(self, road->from) ||
           !is_in_view(self, road->to);
}

// These two are true if every label found room.
static bool place_weights(const struct labeller *self) {
    bool fits = true;
    for (size_t edge = 0; edge < self->roads->edges.count && self->shows_weights; edge++) {
        fits &= place_weight(self, edge);
    }
    return fits;
}

static bool place_for_nodes(const struct labeller *self,
                            bool (*place)(const struct labeller *, size_t)) {
    bool fits = true;
    for (size_t node = 0; node < self->roads->places.count; node++) {
        fits &= !is_in_view(self, node) || place(self, node);
    }
    return fits;
}

static bool begin_layout(const struct labeller *self) {
    const struct painter *painter = self->painter;
    const struct scene *scene = painter->input->scene;
    struct label_placer *placer = &painter->view->placer;
    painter->view->labels.count = 0;
    if (!label_placer_begin(placer, self->bounds)) {
        return false;
    }
    for (size_t edge = 0; edge < self->roads->edges.count && self->shows_weights; edge++) {
        const struct road_line line = road_line_of(self->roads, painter->camera, edge);
        label_placer_avoid_line(placer, line.from, line.to);
    }
    for (size_t node = 0; node < self->roads->places.count; node++) {
        if (rect_contains(rect_inset(self->bounds, -30, -30), centre_of(self, node))) {
            label_placer_block(placer, centre_of(self, node), clear_radius(self));
        }
    }
    for (size_t i = 0; i < END_COUNT + scene->task.stop_count; i++) {
        if (i >= END_COUNT || scene->query.ends[i].placed) {
            label_placer_block(placer, on_canvas(painter, scene_tour_place(scene, i)),
                               11 * painter->input->emphasis);
        }
    }
    return true;
}

// Weights have the fewest spots to choose from, so they go first. A node that finds no room moves
// to the front, to choose before its neighbours in the next try.
static bool lay_out_everything(struct labeller *self) {
    if (!begin_layout(self) || !place_weights(self)) {
        return false;
    }
    for (size_t i = 0; i < self->in_view_count; i++) {
        const size_t node = self->in_view[i];
        if (!place_name_and_value(self, node)) {
            memmove(self->in_view + 1, self->in_view, i * sizeof *self->in_view);
            self->in_view[0] = node;
            return false;
        }
    }
    return true;
}

static void lay_out_by_importance(const struct labeller *self) {
    if (begin_layout(self)) {
        place_for_nodes(self, place_name);
        place_weights(self);
        place_for_nodes(self, place_value);
    }
}

// Tries ever smaller type, down to `least`.
static bool lay_out_shrinking(struct labeller *self, double least) {
    while (true) {
        for (int tries = 0; tries < (self->is_tidy ? 4 : 2); tries++) {
            if (lay_out_everything(self)) {
                return true;
            }
        }
        if (self->size <= least) {
            return false;
        }
        self->size = fmax(least, self->size - 1);
    }
}

static bool lay_out_few(struct labeller *self) {
    const double size = self->size;
    self->is_tidy = true;
    if (lay_out_shrinking(self, fmax(SMALLEST_TIDY_TYPE, size - TIDY_LOSS))) {
        return true;
    }
    self->is_tidy = false;
    self->size = size;
    return lay_out_shrinking(self, SMALLEST_TYPE);
}

static void lay_out(struct labeller *self) {
    const struct roads *roads = self->roads;
    const double area = self->bounds.width * self->bounds.height;
    size_t nodes = 0;
    size_t edges = 0;
    for (size_t node = 0; node < roads->places.count; node++) {
        if (is_in_view(self, node) && nodes++ < MOST_REFITTED) {
            self->in_view[nodes - 1] = node;
        }
    }
    self->in_view_count = nodes <= MOST_REFITTED ? nodes : 0;
    if ((double)nodes * AREA_FOR_NAME > area) {
        return;
    }
    for (size_t i = 0; i < roads->edges.count; i++) {
        edges += segment_nears_rect(centre_of(self, roads->edges.items[i].from),
                                    centre_of(self, roads->edges.items[i].to), self->bounds, 0);
    }
    self->shows_weights = (double)edges * AREA_FOR_WEIGHT <= area;
    const double size = self->size;
    if (nodes <= MOST_REFITTED && lay_out_few(self)) {
        return;
    }
    // Sums need more room than h, and every node's h is worth more than some nodes' sums.
    if (nodes <= MOST_REFITTED && self->shows_costs && self->shows_h) {
        self->shows_costs = false;
        self->size = size;
        if (lay_out_few(self)) {
            return;
        }
        self->shows_costs = true;
    }
    lay_out_by_importance(self);
}

static uint64_t hash_reals(uint64_t hash, const double *values, size_t count) {
    return hash_bytes(hash, values, count * sizeof *values);
}

// A hash of all that the layout reads. A large graph is laid out in one try, so it has no key: 0.
static uint64_t layout_key(const struct labeller *self) {
    const struct roads *roads = self->roads;
    const struct scene *scene = self->painter->input->scene;
    if (roads->places.count > MOST_REFITTED) {
        return 0;
    }
    const double sizes[] = {self->size, self->radius};
    uint64_t hash = hash_reals(HASH_START, sizes, COUNT_OF(sizes));
    hash = hash_bytes(hash, &self->bounds, sizeof self->bounds);
    for (size_t node = 0; node < roads->places.count; node++) {
        const struct point facts[] = {centre_of(self, node), value_size(self, node),
                                      size_of(self, LABEL_NAME, roads->places.items[node].name)};
        hash = hash_bytes(hash, facts, sizeof facts);
    }
    for (size_t edge = 0; edge < roads->edges.count; edge++) {
        const struct road *road = &roads->edges.items[edge];
        const double facts[] = {road->from, road->to, road->cost, road->is_one_way};
        hash = hash_reals(hash, facts, COUNT_OF(facts));
    }
    for (size_t i = 0; i < END_COUNT + scene->task.stop_count; i++) {
        if (i >= END_COUNT || scene->query.ends[i].placed) {
            const struct point place = scene_tour_place(scene, i);
            hash = hash_bytes(hash, &place, sizeof place);
        }
    }
    return hash;
}

// As many digits as a path of a few of the dearest edges has.
static struct label guess_widest_cost(const struct roads *roads) {
    double dearest = 1;
    bool is_whole = true;
    for (size_t i = 0; i < roads->edges.count; i++) {
        const double cost = roads->edges.items[i].cost;
        dearest = cost > dearest ? cost : dearest;
        is_whole &= cost == floor(cost);
    }
    return label_format("%0*d%s", (int)log10(4 * dearest) + 1, 0, is_whole ? "" : ".0");
}

static void choose_values(struct labeller *self) {
    const struct painter *painter = self->painter;
    const struct scene *scene = painter->input->scene;
    const struct planner_config *config =
        painter->run ? &painter->run->config : &scene->planners[0];
    const struct marker *goal = &scene->query.ends[END_GOAL];
    road_graph_init(&self->graph, self->roads, config_heuristic(config));
    self->graph.graph.goal =
        goal->placed ? roads_near(self->roads, point_of(goal->state), 0) : PS_NO_NODE;
    if (!shows(painter, LAYER_VALUES) || painter->heat != LAYER_COUNT) {
        return;
    }
    // A tour has a new goal, and so a new h, for each leg.
    self->shows_h = task_is_one_search(scene->task.kind) &&
                    (self->roads->has_table ||
                     (config_has_heuristic(config) && self->graph.graph.goal != PS_NO_NODE));
    self->shows_costs = painter->run && !painter->input->panes.has_costs_elsewhere;
    self->widest_cost = guess_widest_cost(self->roads);
}

static void paint_label(const struct labeller *self, const struct placed_label *label,
                        bool is_patch) {
    struct canvas *canvas = self->painter->canvas;
    const struct label text = label->kind == LABEL_NAME
                                  ? label_format("%s", self->roads->places.items[label->item].name)
                              : label->kind == LABEL_WEIGHT ? weight_text(self, label->item)
                                                            : value_text(self, label->item);
    if (!*text.text) {
        return;
    }
    const struct text_style type =
        text_fit(canvas, type_of(self, label->kind), text.text, label->box.width - 2);
    const double width = fmin(label->box.width, text_width(canvas, type, text.text) + 4);
    struct rect box = rect_around(rect_centre(label->box), width, label->box.height);
    // Text that is narrower than its room keeps close to its node.
    if (label->kind != LABEL_WEIGHT) {
        box.x = clamp_real(centre_of(self, label->item).x - width / 2, label->box.x,
                           label->box.x + label->box.width - width);
    }
    if (!is_patch) {
        text_line(canvas, box, ALIGN_CENTRE, type, text.text);
    } else if (label->kind == LABEL_WEIGHT || !self->painter->view->labels.are_tidy) {
        canvas_round(canvas, box, 3, colour_fade(self->painter->theme->free, 0.9));
    }
}

void paint_road_labels(const struct painter *painter) {
    const struct roads *roads = &painter->input->scene->world.roads;
    const double emphasis = painter->input->emphasis;
    struct labeller self = {
        .painter = painter,
        .roads = roads,
        .bounds = rect_inset(painter->canvas->clip, 2, 2),
        .radius = road_node_radius(roads, painter->camera) * emphasis,
        .size = round(clamp_real(road_spacing(roads, painter->camera) / 5.5, 10, LARGEST_TYPE) *
                      emphasis)};
    struct placed_labels *labels = &painter->view->labels;
    choose_values(&self);
    const uint64_t key = layout_key(&self);
    if (key == 0 || key != labels->key) {
        const bool wants_costs = self.shows_costs;
        labels->count = 0;
        lay_out(&self);
        labels->lack_costs = wants_costs && !self.shows_costs;
        labels->size = self.size;
        labels->are_tidy = self.is_tidy;
        labels->key = key;
    }
    self.size = labels->size;
    self.shows_costs &= !labels->lack_costs;
    // All the patches go first, so that none cuts off the tail of a letter above it.
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < painter->view->labels.count; i++) {
            paint_label(&self, &painter->view->labels.items[i], pass == 0);
        }
    }
}
