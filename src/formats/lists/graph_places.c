#include "formats/lists/graph_places.h"

#include "base/number.h"
#include "world/roads/road_layout.h"

#include <pathscope/random.h>

#define KILOMETRES_A_DEGREE 111.195
// A little inside the limit of a road graph, which leaves room to move nodes apart.
#define FURTHEST 9e6

static struct rect box_round(const struct place_list *places) {
    struct rect box = rect_spanning(places->items[0].at, places->items[0].at);
    for (size_t i = 1; i < places->count; i++) {
        box = rect_union(box, rect_spanning(places->items[i].at, places->items[i].at));
    }
    return box;
}

static void move_and_scale(struct place_list *places, struct point zero, struct point scale) {
    for (size_t i = 0; i < places->count; i++) {
        struct point *at = &places->items[i].at;
        *at = (struct point){(at->x - zero.x) * scale.x, (at->y - zero.y) * scale.y};
    }
}

// Returns words on what was done, for the note.
static const char *bring_into_range(struct place_list *places, enum place_unit unit) {
    const struct rect box = box_round(places);
    const struct point high = rect_corner(box, 2);
    if (unit == PLACES_DEGREES && max_real(-box.x, high.x) <= 360 &&
        max_real(-box.y, high.y) <= 90) {
        const double narrowing = real_sin_cos(rect_centre(box).y * PI / 180).cosine;
        move_and_scale(places, (struct point){box.x, high.y},
                       (struct point){KILOMETRES_A_DEGREE * narrowing, -KILOMETRES_A_DEGREE});
        return ", as longitude and latitude, and are now in kilometres";
    }
    if (max_real(max_real(-box.x, high.x), max_real(-box.y, high.y)) <= FURTHEST) {
        return "";
    }
    const double scale = FURTHEST / max_real(FURTHEST, max_real(box.width, box.height));
    move_and_scale(places, rect_corner(box, 0), (struct point){scale, scale});
    return ", and are moved and scaled to be within 10,000,000";
}

// A node that lies on an earlier one moves a little. Each goes its own way, so one move is nearly
// always enough. Returns how many moved.
static size_t move_apart(struct roads *roads) {
    const size_t count = roads->places.count;
    const struct rect box = box_round(&roads->places);
    const double step = max_real(1e-5, 1e-4 * max_real(box.width, box.height));
    struct ps_random random = {1};
    size_t moved = 0;
    for (size_t node = 0; node < count; node++) {
        struct roads earlier = {.places = {roads->places.items, node, node}};
        struct point *at = &roads->places.items[node].at;
        const struct point given = *at;
        while (roads_near(&earlier, *at, 2e-6) != PS_NO_NODE) {
            at->x += step * ps_random_between(&random, -10, 10);
            at->y += step * ps_random_between(&random, -10, 10);
        }
        moved += !point_equal(given, *at);
    }
    return moved;
}

bool graph_places_adopt(struct graph_draft *draft) {
    struct roads *roads = draft->names.roads;
    size_t node = 0;
    while (node < roads->places.count && draft->is_placed[node]) {
        node++;
    }
    if (!draft->places_file || roads->places.count == 0) {
        document_note(draft->document,
                      "the nodes have no places, so they are laid out automatically");
        return false;
    }
    if (node < roads->places.count) {
        document_note(draft->document,
                      "%.100s has no place for %s, so all the nodes are laid out automatically",
                      draft->places_file, roads->places.items[node].name);
        return false;
    }
    const char *change = bring_into_range(&roads->places, draft->unit);
    const size_t moved = move_apart(roads);
    document_note(draft->document, "the nodes' places are from %.100s%s%s", draft->places_file,
                  change, moved > 0 ? "; nodes that shared a place are moved a little apart" : "");
    roads_fit_area(roads);
    return true;
}
