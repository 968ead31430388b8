#include "app/ui/widgets.h"

#include "app/ui/ui.h"
#include "base/number.h"

#include <ctype.h>

double button_width(const struct ui *ui, const char *label) {
    return text_width(ui->canvas, bold(UI_TEXT, 0), label) + 22;
}

// Returns the colour for what goes on it.
static rgba paint_button(struct ui *ui, struct rect rect, struct touch touch, enum look look) {
    const struct theme *theme = ui->theme;
    if (look == LOOK_ON) {
        canvas_round(ui->canvas, rect, UI_RADIUS,
                     colour_mix(theme->accent, theme->text, touch.hovered ? 35 : 0));
        return theme->on_accent;
    }
    const bool lit = touch.hovered && look != LOOK_DISABLED;
    if (look == LOOK_QUIET) {
        canvas_round(ui->canvas, rect, UI_RADIUS, lit ? theme->accent_soft : NO_COLOUR);
    } else {
        canvas_card(ui->canvas, rect, UI_RADIUS, lit ? theme->accent_soft : theme->panel,
                    lit && touch.held ? theme->accent : theme->rule);
    }
    return look == LOOK_DISABLED ? colour_mix(theme->panel, theme->muted, 140) : theme->text;
}

bool ui_button(struct ui *ui, struct rect rect, const char *label, const char *tip,
               enum look look) {
    const struct touch touch = ui_touch(ui, label, rect, tip);
    const rgba ink = paint_button(ui, rect, touch, look);
    const double size = rect.height < 26 ? 12.5 : UI_TEXT;
    const struct text_style type = look == LOOK_ON ? bold(size, ink) : regular(size, ink);
    text_line(ui->canvas, rect, ALIGN_CENTRE, text_fit(ui->canvas, type, label, rect.width - 6),
              label);
    return touch.clicked && look != LOOK_DISABLED;
}

static void paint_icon(struct ui *ui, struct point centre, enum icon icon, rgba colour) {
    static const struct point directions[] = {
        [ICON_LEFT] = {-1, 0}, [ICON_RIGHT] = {1, 0},      [ICON_UP] = {0, -1},
        [ICON_DOWN] = {0, 1},  [ICON_MARK_LEFT] = {-1, 0}, [ICON_MARK_RIGHT] = {1, 0},
    };
    const struct stroke stroke = solid(1.6, colour);
    const struct point way = directions[icon];
    if (icon == ICON_CLOSE) {
        canvas_cross(ui->canvas, centre, 4, stroke);
        return;
    }
    if (icon == ICON_MARK_LEFT || icon == ICON_MARK_RIGHT) {
        const double x = centre.x + 4.5 * way.x;
        canvas_line(ui->canvas, (struct point){x, centre.y - 4.5},
                    (struct point){x, centre.y + 4.5}, stroke);
        centre.x -= 2 * way.x;
    }
    canvas_arrowhead(ui->canvas, centre,
                     (struct point){centre.x + 2.5 * way.x, centre.y + 2.5 * way.y}, 5, stroke);
}

bool ui_icon_button(struct ui *ui, struct rect rect, const char *name, enum icon icon,
                    const char *tip, enum look look) {
    const struct touch touch = ui_touch(ui, name, rect, tip);
    paint_icon(ui, rect_centre(rect), icon, paint_button(ui, rect, touch, look));
    return touch.clicked && look != LOOK_DISABLED;
}

bool ui_row(struct ui *ui, struct rect rect, const char *label, const char *tip, bool selected) {
    const struct theme *theme = ui->theme;
    const struct touch touch = ui_touch(ui, label, rect, tip);
    if (selected || touch.hovered) {
        canvas_round(ui->canvas, rect, 6, colour_fade(theme->accent_soft, selected ? 1 : 0.55));
    }
    text_line(ui->canvas, rect_inset(rect, 14, 0), ALIGN_LEFT,
              selected ? bold(UI_TEXT, theme->accent) : regular(UI_TEXT, theme->text), label);
    return touch.clicked;
}

// "lowest-h" reads as "Lowest h".
static struct label spoken(const char *word) {
    struct label label = label_format("%s", word);
    for (char *at = label.text; *at; at++) {
        if (*at == '-') {
            *at = ' ';
        }
    }
    label.text[0] = (char)toupper((unsigned char)label.text[0]);
    return label;
}

static int choose_from_menu(struct ui *ui, struct rect rect, const char *name, const char *tip,
                            const char *const *words, int index) {
    const struct touch touch = ui_touch(ui, name, rect, tip);
    const rgba ink = paint_button(ui, rect, touch, LOOK_PLAIN);
    if (touch.clicked) {
        ui_menu_open(ui, name, rect);
        for (int i = 0; words[i]; i++) {
            ui_menu_add(ui, spoken(words[i]).text, "", i == index);
        }
    }
    paint_icon(ui, rect_centre(rect_cut_right(&rect, 22)), ICON_DOWN, ui->theme->muted);
    rect_cut_left(&rect, 9);
    const struct label label = spoken(words[index]);
    text_line(ui->canvas, rect, ALIGN_LEFT,
              text_fit(ui->canvas, regular(UI_TEXT, ink), label.text, rect.width), label.text);
    return ui_menu_choice(ui, name);
}

bool ui_choice(struct ui *ui, struct rect rect, const char *name, const char *tip,
               const char *const *words, int *index) {
    int count = 0;
    double widest = 0;
    for (; words[count]; count++) {
        widest = fmax(widest, button_width(ui, spoken(words[count]).text) - 8);
    }
    int chosen = -1;
    if (widest * count > rect.width) {
        chosen = choose_from_menu(ui, rect, name, tip, words, *index);
    } else {
        const unsigned scope = ui->scope;
        const double width = (rect.width + 4) / count;
        ui->scope = ui_id(ui, name);
        for (int i = 0; i < count; i++) {
            const struct rect part = {rect.x + i * width, rect.y, width - 4, rect.height};
            chosen =
                ui_button(ui, part, spoken(words[i]).text, tip, i == *index ? LOOK_ON : LOOK_PLAIN)
                    ? i
                    : chosen;
        }
        ui->scope = scope;
    }
    const bool changed = chosen >= 0 && chosen < count && chosen != *index;
    *index = changed ? chosen : *index;
    return changed;
}

void ui_tick_box(struct ui *ui, struct point centre, bool ticked) {
    const struct rect box = rect_around(centre, 14, 14);
    const struct point tick[] = {{centre.x - 3.4, centre.y},
                                 {centre.x - 1, centre.y + 2.6},
                                 {centre.x + 3.4, centre.y - 2.6}};
    if (ticked) {
        canvas_round(ui->canvas, box, 4, ui->theme->accent);
        canvas_polyline(ui->canvas, tick, 3, solid(1.6, ui->theme->on_accent));
    } else {
        canvas_outline(ui->canvas, box, 4, 1, ui->theme->muted);
    }
}

bool ui_toggle(struct ui *ui, struct rect rect, const char *label, const char *tip, bool *flag) {
    const bool clicked = ui_touch(ui, label, rect, tip).clicked;
    *flag ^= clicked;
    ui_tick_box(ui, rect_centre(rect_cut_left(&rect, 16)), *flag);
    text_line(ui->canvas, rect_inset(rect, 6, 0), ALIGN_LEFT, regular(UI_TEXT, ui->theme->text),
              label);
    return clicked;
}

void ui_progress(struct ui *ui, struct rect rect, double fraction) {
    canvas_round(ui->canvas, rect, rect.height / 2,
                 colour_mix(ui->theme->panel, ui->theme->muted, 56));
    rect.width *= clamp_real(fraction, 0, 1);
    canvas_round(ui->canvas, rect, rect.height / 2, ui->theme->accent);
}

struct touch ui_slider(struct ui *ui, struct rect rect, const char *name, const char *tip,
                       double *fraction) {
    const struct touch touch = ui_touch(ui, name, rect_inset(rect, -7, 0), tip);
    const bool large = rect.height >= 26;
    if (touch.held) {
        *fraction = (ui->pointer.x - rect.x) / rect.width;
    }
    *fraction = clamp_real(*fraction, 0, 1);
    const struct point knob = {rect.x + rect.width * *fraction, round(rect_centre(rect).y)};
    const double radius = (large ? 8 : 6.5) + (touch.hovered || touch.held);
    ui_progress(ui, (struct rect){rect.x, knob.y - (large ? 3 : 2), rect.width, large ? 6 : 4},
                *fraction);
    canvas_disc(ui->canvas, knob, radius + 1.5, ui->theme->panel);
    canvas_disc(ui->canvas, knob, radius, ui->theme->accent);
    return touch;
}

bool ui_range(struct ui *ui, struct rect rect, const char *name, const char *tip, double low,
              double high, double *value) {
    // A wide range from 0 runs by ratios from 1, with 0 at its very end.
    const double base = low > 0 ? low : 1;
    const bool by_ratio = high / base >= 50 && (low > 0 || high > 500);
    double fraction = by_ratio ? log(fmax(*value, base) / base) / log(high / base)
                               : (*value - low) / (high - low);
    if (!ui_slider(ui, rect, name, tip, &fraction).held || ui->input.kind == INPUT_NONE) {
        return false;
    }
    double moved = by_ratio ? base * pow(high / base, fraction) : low + fraction * (high - low);
    const double digit = pow(10, floor(log10(by_ratio ? moved : (high - low) * 0.3)) - 1);
    moved = digit < 1 ? round(moved / digit) / round(1 / digit) : round(moved / digit) * digit;
    moved = fraction == 0 ? low : clamp_real(moved, low, high);
    const bool changed = moved != *value;
    *value = moved;
    return changed;
}

struct rect ui_scroll_begin(struct ui *ui, struct scroll *scroll, struct rect rect) {
    scroll->offset = clamp_real(scroll->offset, 0, fmax(0, scroll->content - rect.height));
    scroll->outer_clip = canvas_clip(ui->canvas, rect);
    scroll->outer_region = ui->region;
    ui->region = rect_intersection(ui->region, rect);
    rect.y -= round(scroll->offset);
    return rect;
}

void ui_scroll_bar(struct ui *ui, struct scroll *scroll, const char *name, struct rect rect,
                   double notch) {
    const double hidden = scroll->content - rect.height;
    if (hidden < 1) {
        scroll->offset = 0;
        return;
    }
    const struct wheel wheel = ui_wheel(ui, rect);
    scroll->offset -= notch * wheel.notches + wheel.slide.y;
    const struct rect track = rect_inset(rect_cut_right(&rect, 10), 0, 3);
    ui->pointer_is_on_list |= ui_hovers(ui, rect);
    const double length = fmin(track.height / 2 + track.height * rect.height / scroll->content / 2,
                               fmax(24, track.height * rect.height / scroll->content));
    const double travel = track.height - length;
    const struct touch touch = ui_touch(ui, name, track, NULL);
    if (touch.pressed) {
        const double within = ui->pointer.y - track.y - travel * scroll->offset / hidden;
        scroll->grip = within >= 0 && within <= length ? within : length / 2;
    }
    if (touch.held) {
        scroll->offset = (ui->pointer.y - scroll->grip - track.y) / travel * hidden;
    }
    scroll->offset = clamp_real(scroll->offset, 0, hidden);
    canvas_round(ui->canvas,
                 (struct rect){track.x + 2, track.y + travel * scroll->offset / hidden, 5, length},
                 2.5, colour_fade(ui->theme->muted, touch.hovered || touch.held ? 0.8 : 0.4));
}

void ui_scroll_end(struct ui *ui, struct scroll *scroll, const char *name, struct rect rect,
                   struct rect rest) {
    scroll->content = rest.y + round(scroll->offset) - rect.y;
    ui->canvas->clip = scroll->outer_clip;
    ui->region = scroll->outer_region;
    ui_scroll_bar(ui, scroll, name, rect, 60);
}

struct label ui_character(const struct ui *ui, uint32_t character) {
    struct label label = {{0}};
    text_put_character(character, label.text);
    return fonts_have(ui->canvas->fonts, FACE_REGULAR, character)
               ? label
               : label_format("U+%04X", (unsigned)character);
}

struct label in_capitals(const char *text) {
    struct label label = label_format("%s", text);
    for (char *at = label.text; *at; at++) {
        *at = (char)toupper((unsigned char)*at);
    }
    return label;
}

struct rect ui_heading(struct ui *ui, struct rect *column, const char *text) {
    rect_cut_top(column, 11);
    const struct rect row = rect_cut_top(column, 23);
    text_line(ui->canvas, row, ALIGN_LEFT, bold(11, ui->theme->muted), text);
    return row;
}

void ui_paragraph(struct ui *ui, struct rect *column, struct text_style type, const char *text) {
    const double height = text_paragraph_height(ui->canvas, column->width, type, text);
    text_paragraph(ui->canvas, rect_inset(rect_cut_top(column, height + 6), 0, 2), type, text);
}

struct rect ui_labelled(struct ui *ui, struct rect *column, const char *label) {
    struct rect row = rect_inset(rect_cut_top(column, 32), 0, 2);
    const struct rect name = rect_cut_left(&row, fmin(100, row.width * 0.45));
    text_line(ui->canvas, name, ALIGN_LEFT,
              text_fit(ui->canvas, regular(UI_TEXT, ui->theme->text), label, name.width - 4),
              label);
    return row;
}
