// A raster with a backlog shows what a plain one does, and knows which of its pixels changed.

#include "draw/canvas/backlog.h"
#include "draw/canvas/raster.h"
#include "pathscope/random.h"
#include "support/check.h"

#include <string.h>

enum { WIDTH = 450, HEIGHT = 330, SHAPES = 40, KINDS = 7 };

struct screens {
    struct fonts *fonts;
    struct raster plain;
    struct raster saving;
    struct raster display; // it gets only the changes
    uint64_t seeds[SHAPES];
};

static void screens_start(struct screens *self, double scale) {
    struct error error;
    *self = (struct screens){.fonts = fonts_create(&error)};
    REQUIRE(self->fonts && raster_init(&self->plain, self->fonts, WIDTH, HEIGHT, scale) &&
                raster_init(&self->saving, self->fonts, WIDTH, HEIGHT, scale) &&
                raster_init(&self->display, self->fonts, WIDTH, HEIGHT, scale) &&
                backlog_create(&self->saving),
            "no memory");
}

static void screens_finish(struct screens *self) {
    backlog_destroy(self->saving.backlog);
    raster_finish(&self->plain);
    raster_finish(&self->saving);
    raster_finish(&self->display);
    fonts_destroy(self->fonts);
}

static void read_stripes(const void *context, int y, const int *columns, int count,
                         uint8_t *values) {
    for (int i = 0; i < count; i++) {
        values[i] = (uint8_t)((columns[i] + y + *(const uint64_t *)context) % 2);
    }
}

static struct point any_point(struct ps_random *random, const struct canvas *canvas) {
    return (struct point){ps_random_between(random, -20, canvas->bounds.width + 20),
                          ps_random_between(random, -20, canvas->bounds.height + 20)};
}

static void paint_any(struct canvas *canvas, uint64_t seed, int kind) {
    struct ps_random random = {seed};
    const struct point points[] = {any_point(&random, canvas), any_point(&random, canvas),
                                   any_point(&random, canvas)};
    const double size = ps_random_between(&random, 1, 30);
    const rgba colour = (rgba)ps_random_bits(&random);
    const struct rect rect = rect_around(points[0], 3 * size, size);
    const rgba palette[256] = {0, colour};
    const struct rect clip =
        canvas_clip(canvas, seed % 3 == 0 ? rect_around(points[0], 90, 50) : canvas->bounds);
    if (kind == 0) {
        canvas_round(canvas, rect, size / 4, colour);
    } else if (kind == 1) {
        canvas_outline(canvas, rect, size / 4, 1.5, colour);
    } else if (kind == 2) {
        canvas_disc(canvas, points[0], size, colour);
    } else if (kind == 3) {
        canvas_polyline(canvas, points, 3, (struct stroke){size / 3, colour, seed % 2 ? 6 : 0});
    } else if (kind == 4) {
        canvas_polygon(canvas, points, 3, colour);
    } else if (kind == 5) {
        canvas->ops->text(canvas, points[0], (struct text_style){0, size, colour}, "Ågj f(√2)");
    } else {
        canvas_cells(canvas,
                     &(struct cell_field){points[0], size / 5, 9, 7, palette, read_stripes, &seed});
    }
    canvas->clip = clip;
}

// Returns how many pixels were handed to the display.
static int paint_frame(struct screens *self, int kinds) {
    struct canvas *canvases[] = {&self->plain.canvas, &self->saving.canvas};
    for (size_t i = 0; i < 2; i++) {
        canvas_fill(canvases[i], canvases[i]->bounds, 0xFFEEEEEE);
        for (int shape = 0; shape < SHAPES; shape++) {
            paint_any(canvases[i], self->seeds[shape] * SHAPES + (uint64_t)shape, shape % kinds);
        }
    }
    backlog_end_frame(self->saving.backlog);
    assert_memory_equal(self->plain.pixels, self->saving.pixels, sizeof(rgba) * WIDTH * HEIGHT);
    int handed = 0;
    for (struct box box; backlog_take_change(self->saving.backlog, &box);) {
        for (int y = box.top; y < box.bottom; y++) {
            memcpy(raster_row(&self->display, y) + box.left,
                   raster_row(&self->saving, y) + box.left,
                   (size_t)(box.right - box.left) * sizeof(rgba));
            handed += box.right - box.left;
        }
    }
    assert_memory_equal(self->plain.pixels, self->display.pixels, sizeof(rgba) * WIDTH * HEIGHT);
    return handed;
}

TEST(every_frame_has_the_pixels_of_a_plain_raster) {
    const double scales[] = {1, 1.3, 2};
    for (size_t i = 0; i < 3; i++) {
        struct screens screens;
        screens_start(&screens, scales[i]);
        for (int frame = 0; frame < SHAPES; frame++) {
            screens.seeds[frame] = i + 1;
            paint_frame(&screens, KINDS);
        }
        screens_finish(&screens);
    }
}

TEST(only_what_changed_is_handed_over) {
    struct screens screens;
    screens_start(&screens, 1);
    assert_int_equal(paint_frame(&screens, KINDS - 1), WIDTH * HEIGHT);
    assert_int_equal(paint_frame(&screens, KINDS - 1), 0);
    screens.seeds[2] = 1;
    assert_in_range(paint_frame(&screens, KINDS - 1), 1, WIDTH * HEIGHT / 3);
    screens_finish(&screens);
}

TEST(a_change_waits_until_it_is_taken) {
    struct screens screens;
    screens_start(&screens, 1);
    for (int frame = 0; frame < 2; frame++) {
        canvas_fill(&screens.saving.canvas, screens.saving.canvas.bounds, 0xFFEEEEEE);
        backlog_end_frame(screens.saving.backlog);
    }
    struct box box;
    assert_true(backlog_take_change(screens.saving.backlog, &box));
    assert_memory_equal(&box, &((struct box){0, 0, WIDTH, HEIGHT}), sizeof box);
    assert_false(backlog_take_change(screens.saving.backlog, &box));
    screens_finish(&screens);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_frame_has_the_pixels_of_a_plain_raster),
        cmocka_unit_test(only_what_changed_is_handed_over),
        cmocka_unit_test(a_change_waits_until_it_is_taken),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
