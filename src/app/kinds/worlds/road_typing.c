#include "app/kinds/worlds/road_typing.h"

#include "app/kinds/worlds/edit_roads.h"
#include "app/ui/field.h"
#include "base/number.h"

enum entry { ENTRY_NAME, ENTRY_H, ENTRY_WEIGHT, ENTRY_NONE };

static const struct {
    const char *control;
    const char *title;
    double width;
    bool (*set)(struct session *session, size_t index, const char *text, struct error *error);
} entries[] = {
    {"Name on the map", "Name", 130, edit_node_name},
    {"h on the map", "h", 70, edit_node_h},
    {"Weight on the map", "Weight", 70, edit_road_weight},
};

static bool has_selection(const struct session *session) {
    const struct roads *roads = &session->scene.world.roads;
    const struct selection item = session->toolbox.selection;
    return (item.kind == SELECTED_NODE && item.index < roads->places.count) ||
           (item.kind == SELECTED_EDGE && item.index < roads->edges.count);
}

static enum entry open_entry(const struct ui *ui) {
    enum entry entry = ENTRY_NAME;
    while (entry < ENTRY_NONE && ui->edit.owner != ui_id(ui, entries[entry].control)) {
        entry++;
    }
    return entry;
}

static struct label present_text(const struct session *session, enum entry entry) {
    const struct roads *roads = &session->scene.world.roads;
    const size_t index = session->toolbox.selection.index;
    if (entry == ENTRY_WEIGHT) {
        return number_exact(roads->edges.items[index].cost);
    }
    if (entry == ENTRY_NAME) {
        return label_format("%s", roads->places.items[index].name);
    }
    return roads->has_table ? number_exact(roads->places.items[index].h) : (struct label){{0}};
}

static void begin(const struct session *session, struct ui *ui, enum entry entry) {
    ui_focus(ui, entries[entry].control, present_text(session, entry).text);
}

// Opens the field that the input asks for. Typed text is left for that field to take.
static void begin_on_input(struct session *session, struct ui *ui) {
    const struct selection item = session->toolbox.selection;
    const bool is_edge = item.kind == SELECTED_EDGE;
    const int typed = ui->input.kind == INPUT_TEXT ? *ui->input.text : 0;
    if (ui_key(ui, KEY_ENTER) || ui_key(ui, KEY_TAB)) {
        begin(session, ui, is_edge ? ENTRY_WEIGHT : ENTRY_NAME);
    } else if (typed == ' ') {
        // The user has gone on to watch the search, so letters are shortcuts again.
        session->toolbox.selection.kind = SELECTED_NOTHING;
    } else if (typed && strchr("0123456789.-", typed)) {
        begin(session, ui, is_edge ? ENTRY_WEIGHT : ENTRY_H);
    } else if (typed && typed != '?' && !is_edge) {
        begin(session, ui, ENTRY_NAME);
    }
}

// Tab goes through each node's name and h, or through each edge's weight.
static void move_on(struct session *session, struct ui *ui, enum entry entry, bool goes_back) {
    const struct roads *roads = &session->scene.world.roads;
    size_t *index = &session->toolbox.selection.index;
    const size_t count = entry == ENTRY_WEIGHT ? roads->edges.count : roads->places.count;
    if (entry != (goes_back ? ENTRY_H : ENTRY_NAME)) {
        *index = (*index + (goes_back ? count - 1 : 1)) % count;
    }
    if (entry != ENTRY_WEIGHT) {
        entry = entry == ENTRY_NAME ? ENTRY_H : ENTRY_NAME;
    }
    begin(session, ui, entry);
}

// Each entry is a step of undo of its own. One that is refused stays open, to be corrected.
static bool accept(struct session *session, struct ui *ui, enum entry entry) {
    struct error error;
    session->toolbox.gesture.has_change = false;
    const bool is_accepted =
        strcmp(ui->edit.text.text, present_text(session, entry).text) == 0 ||
        entries[entry].set(session, session->toolbox.selection.index, ui->edit.text.text, &error);
    session->toolbox.gesture.has_change = false;
    ui->edit.owner = is_accepted ? 0 : ui_id(ui, entries[entry].control);
    if (!is_accepted) {
        message_complain(&session->message, &error);
        ui->input.kind = INPUT_NONE;
    }
    return is_accepted;
}

// Just above the item, and wholly in view.
static struct rect card_for(const struct session *session, const struct camera *camera,
                            struct rect area, double width) {
    const struct roads *roads = &session->scene.world.roads;
    const struct selection item = session->toolbox.selection;
    const struct place *places = roads->places.items;
    const struct point at = camera_to_canvas(
        camera, item.kind == SELECTED_NODE
                    ? places[item.index].at
                    : point_between(places[roads->edges.items[item.index].from].at,
                                    places[roads->edges.items[item.index].to].at, 0.5));
    const double top = at.y - 54 < area.y ? at.y + 18 : at.y - 54;
    return (struct rect){clamp_real(at.x - width / 2, area.x, area.x + area.width - width),
                         clamp_real(top, area.y, area.y + area.height - 36), width, 36};
}

static void show_field(const struct session *session, struct ui *ui, const struct camera *camera,
                       struct rect area, enum entry entry) {
    const struct text_style type = bold(UI_TEXT, ui->theme->on_accent);
    const double title_width = text_width(ui->canvas, type, entries[entry].title) + 16;
    struct rect card = card_for(session, camera, area, title_width + entries[entry].width);
    canvas_round(ui->canvas, card, UI_RADIUS + 2, ui->theme->accent);
    card = rect_inset(card, 3, 3);
    text_line(ui->canvas, rect_cut_left(&card, title_width - 3), ALIGN_CENTRE, type,
              entries[entry].title);
    ui_field(ui, card, entries[entry].control, NULL, "");
    ui->edit.moves_on = false;
}

static void take_arrow(struct session *session, struct ui *ui) {
    const struct selection item = session->toolbox.selection;
    const enum entry entry = open_entry(ui);
    if (item.kind != SELECTED_EDGE || ui->input.kind != INPUT_TEXT ||
        strcmp(ui->input.text, ">") != 0 || (entry != ENTRY_NONE && !accept(session, ui, entry))) {
        return;
    }
    struct road road = session->scene.world.roads.edges.items[item.index];
    road.is_one_way = !road.is_one_way;
    edit_road(session, item.index, road);
    ui->input.kind = INPUT_NONE;
}

void road_typing(struct session *session, struct ui *ui, const struct camera *camera,
                 struct rect area) {
    if (!has_selection(session) || !ui->enabled ||
        (ui->edit.owner && open_entry(ui) == ENTRY_NONE)) {
        return;
    }
    // A key that has just ended a field in a panel is not meant for the map.
    if (!ui->edit.owner && !ui->edit.seen && !ui->active) {
        begin_on_input(session, ui);
    }
    take_arrow(session, ui);
    const enum entry entry = open_entry(ui);
    if (entry == ENTRY_NONE) {
        return;
    }
    const bool goes_back = ui_key(ui, WITH_SHIFT | KEY_TAB);
    const bool moves = goes_back || ui_key(ui, KEY_TAB);
    show_field(session, ui, camera, area, entry);
    if (ui_key(ui, KEY_ESCAPE) || (ui->edit.owner && !moves)) {
        return;
    }
    ui_key(ui, KEY_ENTER);
    if (accept(session, ui, entry) && moves) {
        move_on(session, ui, entry, goes_back);
    }
}

const char *road_typing_hint(const struct session *session, const struct ui *ui) {
    if (!has_selection(session)) {
        return NULL;
    }
    if (open_entry(ui) != ENTRY_NONE) {
        return "Enter or a click keeps it. Tab goes to the next value. Escape cancels.";
    }
    return session->toolbox.selection.kind == SELECTED_NODE
               ? "Type a name, or a number for h. Delete removes the node. For shortcuts, press "
                 "Escape first."
               : "Type the weight, or > to make the edge one-way. Delete removes it.";
}
