#include "app/ui/ui.h"

#include "base/number.h"

#include <string.h>

enum { MENU_ROW = 27, MENU_PADDING = 5 };

void ui_begin(struct ui *ui, struct canvas *canvas, const struct theme *theme,
              const struct input *input) {
    ui->canvas = canvas;
    ui->theme = theme;
    ui->input = input ? *input : (struct input){.kind = INPUT_NONE};
    ui->painting = !input;
    ui->enabled = ui->menu.owner == 0;
    ui->region = canvas->bounds;
    ui->scope = 0;
    ui->tip[0] = '\0';
    ui->control_count = 0;
    ui->pointer_is_on_list = false;
    ui->edit.seen = false;
    ui->edit.moves_on = false;
    canvas->clip = input ? (struct rect){0} : canvas->bounds;
    const enum input_kind kind = ui->input.kind;
    if (kind == INPUT_MOVE || kind == INPUT_PRESS || kind == INPUT_RELEASE) {
        ui->pointer =
            (struct point){ui->input.pixel.x / canvas->scale, ui->input.pixel.y / canvas->scale};
    } else if (kind == INPUT_LEAVE && ui->active == 0) {
        ui->pointer = POINTER_AWAY;
    }
    // A press of the button that is thought to be down means that its release was lost.
    if (kind == INPUT_PRESS && ui->input.button == ui->active_button) {
        ui->active = 0;
    }
}

uint32_t ui_id(const struct ui *ui, const char *name) {
    uint32_t hash = 2166136261U + ui->scope;
    for (; *name; name++) {
        hash = (hash ^ (uint8_t)*name) * 16777619U;
    }
    return hash | 1;
}

bool ui_hovers(const struct ui *ui, struct rect rect) {
    return ui->enabled && rect_contains(rect, ui->pointer) &&
           rect_contains(ui->region, ui->pointer);
}

static struct touch touch(struct ui *ui, const char *name, struct rect rect, bool any_button) {
    const uint32_t id = ui_id(ui, name);
    const struct input *input = &ui->input;
    if (ui->enabled && ui->control_count < UI_MOST_CONTROLS) {
        struct control *control = &ui->controls[ui->control_count++];
        text_copy(control->name, sizeof control->name, name);
        control->rect = rect_intersection(rect, ui->region);
    }
    struct touch result = {.hovered = ui_hovers(ui, rect) && (ui->active == 0 || ui->active == id)};
    if (result.hovered && ui->active == 0 && input->kind == INPUT_PRESS &&
        (any_button || input->button == BUTTON_LEFT)) {
        ui->active = id;
        ui->active_button = input->button;
        result.pressed = true;
    }
    result.held = ui->active == id && ui->enabled;
    result.released =
        result.held && input->kind == INPUT_RELEASE && input->button == ui->active_button;
    result.clicked = result.released && result.hovered;
    return result;
}

struct touch ui_touch(struct ui *ui, const char *name, struct rect rect, const char *tip) {
    const struct touch result = touch(ui, name, rect, false);
    if (tip && result.hovered && !result.held) {
        text_copy(ui->tip, sizeof ui->tip, tip);
        ui->tip_anchor = rect;
    }
    return result;
}

struct touch ui_touch_any(struct ui *ui, const char *name, struct rect rect) {
    return touch(ui, name, rect, true);
}

bool ui_key(struct ui *ui, int key) {
    const bool matches = ui->enabled && ui->input.kind == INPUT_KEY && ui->input.key == key;
    if (matches) {
        ui->input.kind = INPUT_NONE;
    }
    return matches;
}

struct wheel ui_wheel(struct ui *ui, struct rect rect) {
    if (ui->input.kind != INPUT_WHEEL || !ui_hovers(ui, rect)) {
        return (struct wheel){0};
    }
    ui->input.kind = INPUT_NONE;
    struct wheel wheel = ui->input.wheel;
    wheel.slide.x /= ui->canvas->scale;
    wheel.slide.y /= ui->canvas->scale;
    return wheel;
}

const struct control *ui_find(const struct ui *ui, const char *name) {
    for (size_t i = 0; i < ui->control_count; i++) {
        if (strcmp(ui->controls[i].name, name) == 0) {
            return &ui->controls[i];
        }
    }
    return NULL;
}

void ui_menu_open(struct ui *ui, const char *name, struct rect anchor) {
    ui->menu.owner = ui_id(ui, name);
    ui->menu.anchor = anchor;
    ui->menu.count = 0;
}

void ui_menu_add(struct ui *ui, const char *label, const char *note, bool checked) {
    if (ui->menu.count < UI_MOST_MENU_ITEMS) {
        struct menu_item *item = &ui->menu.items[ui->menu.count++];
        text_copy(item->label, sizeof item->label, label);
        text_copy(item->note, sizeof item->note, note);
        item->checked = checked;
    }
}

int ui_menu_choice(struct ui *ui, const char *name) {
    if (ui->chosen_owner != ui_id(ui, name)) {
        return -1;
    }
    ui->chosen_owner = 0;
    return ui->chosen;
}

// Below the anchor if there is room, else above it, and always within the window.
static struct rect place_near(const struct ui *ui, struct rect anchor, double x, double width,
                              double height) {
    const struct rect bounds = rect_inset(ui->canvas->bounds, 6, 6);
    const double below = anchor.y + anchor.height + 4;
    const double y = below + height <= bounds.y + bounds.height ? below : anchor.y - 4 - height;
    return (struct rect){clamp_real(x, bounds.x, bounds.x + bounds.width - width),
                         fmax(y, bounds.y), width, height};
}

static void run_menu(struct ui *ui) {
    struct menu *menu = &ui->menu;
    const struct theme *theme = ui->theme;
    const struct text_style type = regular(UI_TEXT, theme->text);
    double width = menu->anchor.width;
    for (size_t i = 0; i < menu->count; i++) {
        width = fmax(width, 50 + text_width(ui->canvas, type, menu->items[i].label) +
                                text_width(ui->canvas, type, menu->items[i].note));
    }
    const double row_height =
        fmin(MENU_ROW, (ui->canvas->bounds.height - 24) / (double)menu->count);
    const struct rect card = place_near(ui, menu->anchor, menu->anchor.x, width,
                                        (double)menu->count * row_height + 2 * MENU_PADDING);
    struct rect rows = rect_inset(card, MENU_PADDING, MENU_PADDING);
    canvas_round(ui->canvas, (struct rect){card.x - 2, card.y, card.width + 4, card.height + 4}, 10,
                 0x18000000);
    canvas_card(ui->canvas, card, 8, theme->panel, theme->rule);
    ui->enabled = true;
    ui->control_count = 0;
    ui->scope = menu->owner;
    for (size_t i = 0; i < menu->count; i++) {
        const struct menu_item *item = &menu->items[i];
        const struct rect row = rect_cut_top(&rows, row_height);
        const struct touch state = ui_touch(ui, item->label, row, NULL);
        canvas_round(ui->canvas, row, 5, state.hovered ? theme->accent_soft : NO_COLOUR);
        text_line(ui->canvas, rect_inset(row, 9, 0), ALIGN_LEFT,
                  item->checked ? bold(UI_TEXT, theme->accent) : type, item->label);
        text_line(ui->canvas, rect_inset(row, 9, 0), ALIGN_RIGHT, regular(UI_SMALL, theme->muted),
                  item->note);
        if (state.clicked) {
            ui->chosen_owner = menu->owner;
            ui->chosen = (int)i;
            menu->owner = 0;
        }
    }
    if (ui_key(ui, KEY_ESCAPE) ||
        (ui->input.kind == INPUT_PRESS && !rect_contains(card, ui->pointer))) {
        menu->owner = 0;
    }
    ui->input.kind = ui->input.kind == INPUT_RELEASE ? INPUT_RELEASE : INPUT_NONE;
}

static void paint_tip(struct ui *ui) {
    const struct text_style type = regular(12.5, ui->theme->panel);
    const double width = fmin(300, text_width(ui->canvas, type, ui->tip) + 1);
    const double height = text_paragraph_height(ui->canvas, width, type, ui->tip);
    const struct rect card = place_near(
        ui, ui->tip_anchor, rect_centre(ui->tip_anchor).x - width / 2 - 9, width + 18, height + 10);
    canvas_round(ui->canvas, card, 6, ui->theme->text);
    text_paragraph(ui->canvas, rect_inset(card, 9, 5), type, ui->tip);
}

void ui_end(struct ui *ui, bool show_tip) {
    ui->region = ui->canvas->bounds;
    if (ui->menu.owner) {
        run_menu(ui);
    } else if (show_tip && *ui->tip) {
        paint_tip(ui);
    }
    if (ui->input.kind == INPUT_RELEASE && ui->input.button == ui->active_button) {
        ui->active = 0;
    }
    if (!ui->edit.seen) {
        ui->edit.owner = 0;
    }
}
