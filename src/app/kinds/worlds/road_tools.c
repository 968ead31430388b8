#include "app/kinds/worlds/road_tools.h"

#include "app/kinds/worlds/edit_roads.h"
#include "app/tools/pointer.h"
#include "app/ui/message.h"
#include "base/number.h"
#include "draw/worlds/road_figure.h"

// The `mode` of a gesture on roads.
enum { MODE_MOVE_NODE, MODE_JOIN };

static struct selection item_under(const struct scene *scene, const struct ui *ui,
                                   const struct camera *camera) {
    const struct roads *roads = &scene->world.roads;
    const struct point place = camera_to_world(camera, ui->pointer);
    const ps_node node = roads_near(roads, place, PICK_REACH / camera->scale);
    struct selection item = {node == PS_NO_NODE ? SELECTED_NOTHING : SELECTED_NODE, node};
    double least = 8;
    for (size_t i = 0; i < roads->edges.count && node == PS_NO_NODE; i++) {
        const struct road_line line = road_line_of(roads, camera, i);
        const double distance = point_segment_distance(ui->pointer, line.from, line.to);
        if (distance < least) {
            least = distance;
            item = (struct selection){SELECTED_EDGE, i};
        }
    }
    return item;
}

static void choose(struct session *session, struct selection item) {
    session->toolbox.selection = item;
    session->requests.selection_changed = true;
}

// A new node is named A, B, and so on; then A2, B2. If h comes from a table, the node's estimate is
// the straight line to the table's goal; or 0 while the table is still being typed.
static struct place new_place(const struct roads *roads, struct point at) {
    struct place place = {.at = at};
    for (int i = 0; i == 0 || roads_find(roads, place.name) != PS_NO_NODE; i++) {
        text_copy(place.name, sizeof place.name,
                  label_format(i < 26 ? "%c" : "%c%d", 'A' + i % 26, 1 + i / 26).text);
    }
    size_t zeros = 0;
    for (size_t i = 0; i < roads->places.count && roads->has_table; i++) {
        if (roads->places.items[i].h == 0) {
            place.h =
                zeros++ ? 0
                        : floor(roads->least_rate * point_distance(at, roads->places.items[i].at));
        }
    }
    return place;
}

void road_grab(struct session *session, const struct ui *ui, const struct camera *camera,
               bool erases) {
    const struct roads *roads = &session->scene.world.roads;
    struct selection item = item_under(&session->scene, ui, camera);
    struct error error;
    if (erases) {
        edit_remove_road_item(session, item);
        return;
    }
    if (session->toolbox.tool == TOOL_NODE && item.kind != SELECTED_NODE) {
        const struct place place = new_place(roads, pointer_place(session, ui, camera));
        item = (struct selection){SELECTED_NODE, roads->places.count};
        if (!edit_place_node(session, (ps_node)item.index, &place, &error)) {
            message_complain(&session->message, &error);
            return;
        }
        if (place.h > 0) {
            message_tell(
                &session->message,
                "%s has h = %s, guessed from the straight line. Type a number to change it.",
                place.name, number_text(place.h, 0).text);
        }
    }
    choose(session, item);
    session->toolbox.gesture.item = item.index;
    if (item.kind == SELECTED_NODE) {
        session->toolbox.gesture.kind = GESTURE_WORLD;
        session->toolbox.gesture.mode =
            session->toolbox.tool == TOOL_EDGE ? MODE_JOIN : MODE_MOVE_NODE;
    } else if (item.kind == SELECTED_NOTHING) {
        session->toolbox.gesture.kind = GESTURE_PAN;
    }
}

// Adds an edge, or selects the one that is there. A new edge costs as much for its length as the
// others do on average. It is one-way if they all are, or if it is the way back along one that is.
static void link_to(struct session *session, ps_node to) {
    const struct roads *roads = &session->scene.world.roads;
    const ps_node from = (ps_node)session->toolbox.gesture.item;
    double costs = 0;
    double lengths = 0;
    bool is_directed = roads->edges.count > 0;
    bool is_way_back = false;
    for (size_t i = 0; i < roads->edges.count; i++) {
        const struct road *road = &roads->edges.items[i];
        if ((road->from == from && road->to == to) ||
            (road->from == to && road->to == from && !road->is_one_way)) {
            choose(session, (struct selection){SELECTED_EDGE, i});
            return;
        }
        is_directed &= road->is_one_way;
        is_way_back |= road->from == to && road->to == from;
        costs += road->cost;
        lengths +=
            point_distance(roads->places.items[road->from].at, roads->places.items[road->to].at);
    }
    const double cost = point_distance(roads->places.items[from].at, roads->places.items[to].at) *
                        (lengths > 0 ? costs / lengths : 1);
    choose(session, (struct selection){SELECTED_EDGE, roads->edges.count});
    edit_road(session, roads->edges.count,
              (struct road){from, to,
                            clamp_real(cost > 3 ? ceil(cost) : ceil(cost * 100) / 100,
                                       ROAD_CHEAPEST, ROAD_DEAREST),
                            is_directed || is_way_back});
}

void road_drag(struct session *session, const struct ui *ui, const struct camera *camera,
               bool is_first) {
    (void)is_first;
    const struct roads *roads = &session->scene.world.roads;
    const struct selection under = item_under(&session->scene, ui, camera);
    struct place place = roads->places.items[session->toolbox.gesture.item];
    struct error ignored;
    place.at = pointer_place(session, ui, camera);
    if (session->toolbox.gesture.mode == MODE_MOVE_NODE &&
        !point_equal(ui->pointer, session->toolbox.gesture.last_pointer) &&
        rect_contains(roads->area, place.at)) {
        edit_place_node(session, (ps_node)session->toolbox.gesture.item, &place, &ignored);
    } else if (session->toolbox.gesture.mode == MODE_JOIN && ui->input.kind == INPUT_RELEASE &&
               under.kind == SELECTED_NODE && under.index != session->toolbox.gesture.item) {
        link_to(session, (ps_node)under.index);
    }
}

void road_tool_paint(const struct session *session, const struct ui *ui,
                     const struct camera *camera) {
    const struct roads *roads = &session->scene.world.roads;
    const struct selection item = session->toolbox.selection;
    const struct stroke glow = solid(9, colour_fade(ui->theme->accent, 0.25));
    const struct gesture *gesture = &session->toolbox.gesture;
    // Where a node may go, while one is being placed or moved.
    if (session->toolbox.tool == TOOL_NODE ||
        (gesture->kind == GESTURE_WORLD && gesture->mode == MODE_MOVE_NODE)) {
        canvas_outline(ui->canvas, camera_rect(camera, roads->area), 0, 1,
                       colour_fade(ui->theme->muted, 0.4));
    }
    if (item.kind == SELECTED_NODE && item.index < roads->places.count) {
        const struct point centre = camera_to_canvas(camera, roads->places.items[item.index].at);
        canvas_ellipse(ui->canvas, centre, 15, 15, 0, solid(4, glow.colour));
        if (gesture->kind == GESTURE_WORLD && gesture->mode == MODE_JOIN) {
            canvas_line(ui->canvas, centre, ui->pointer, solid(2, ui->theme->accent));
        }
    } else if (item.kind == SELECTED_EDGE && item.index < roads->edges.count) {
        const struct road_line line = road_line_of(roads, camera, item.index);
        canvas_line(ui->canvas, line.from, line.to, glow);
    }
}
