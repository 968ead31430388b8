#include "draw/charts/axes.h"

#include "base/number.h"
#include "run/explain/amount.h"

struct axes axes_make(struct rect box, double last, double low, double high) {
    const double span = fmax(high - low, fmax(high * 0.02, 0.01));
    const double tick = number_round_down(span / (box.height < 130 ? 1.5 : 2));
    return (struct axes){{box.x + 42, box.y + 8, box.width - 54, box.height - 30},
                         last,
                         fmax(0, floor((low - span * 0.04) / tick) * tick),
                         ceil((high + span * 0.04) / tick) * tick,
                         tick};
}

struct point axes_place(const struct axes *axes, double along, double value) {
    return (struct point){axes->area.x + axes->area.width * along / axes->last,
                          axes->area.y +
                              axes->area.height * (axes->high - value) / (axes->high - axes->low)};
}

static struct label short_label(double value, const char *unit) {
    if (value >= 1e6) {
        return label_format("%gM%s", value / 1e6, unit);
    }
    return value >= 1e4 ? label_format("%gk%s", value / 1e3, unit)
                        : label_format("%.40s%s", amount_text(value, 9).text, unit);
}

void axes_paint(struct canvas *canvas, const struct axes *axes, const char *unit,
                const struct theme *theme) {
    const struct text_style type = regular(11, theme->muted);
    const struct rect area = axes->area;
    for (int i = 0; axes->low + i * axes->tick <= axes->high + axes->tick / 2; i++) {
        const double value = axes->low + i * axes->tick;
        const double y = axes_place(axes, 0, value).y;
        const struct label label = amount_text(value, 3);
        canvas_fill(canvas, (struct rect){area.x, y, area.width, 1}, theme->rule);
        text_line(canvas, (struct rect){area.x - 42, y - 6, 36, 12}, ALIGN_RIGHT,
                  text_fit(canvas, type, label.text, 36), label.text);
    }
    const double tick = fmax(*unit ? 0 : 1, number_round_down(axes->last / 2));
    for (int i = 0; i * tick <= axes->last; i++) {
        text_line(
            canvas,
            (struct rect){axes_place(axes, i * tick, 0).x - 30, area.y + area.height + 6, 60, 12},
            ALIGN_CENTRE, type, short_label(i * tick, unit).text);
    }
}

void axes_paint_empty(struct canvas *canvas, struct rect box, const char *text,
                      const struct theme *theme) {
    canvas_outline(canvas, box, 6, 1, theme->rule);
    text_line(canvas, box, ALIGN_CENTRE, regular(12.5, theme->muted), text);
}
