#include "shell/web/tab.h"

#include "base/number.h"
#include "draw/canvas/backlog.h"
#include "formats/load.h"
#include "platform/streams.h"

#include <stdlib.h>

FROM_PAGE(show)
void page_show(const uint32_t *pixels, int left, int top, int width, int height, int whole_width,
               int whole_height);
FROM_PAGE(takeState)
void page_take_state(enum shell_request request, bool is_busy, bool is_waiting, bool is_typing,
                     bool is_presenting, bool is_unsaved, bool is_recording);
FROM_PAGE(takeWords)
void page_take_words(const char *title, const char *message, const char *caption,
                     const char *sentence, bool is_passing);
FROM_PAGE(takeBookmark)
void page_take_bookmark(const char *title, const char *name, const char *text, size_t size,
                        double step, double events);

static struct app *create_app(struct app_options *options, bool is_dark, struct error *error) {
    const char *themes[THEME_LIMIT + 1];
    theme_names(themes);
    if (!theme_load(&options->theme, is_dark ? text_find_word(themes, "dark") : 0, error)) {
        return NULL;
    }
    struct document *document = document_load_bundled(&embedded_scenes[0], error);
    if (document) {
        document_name(document, embedded_scenes[0].name);
    }
    struct app *app = document ? app_create(document, NULL, options, error) : NULL;
    document_destroy(document);
    return app;
}

struct tab *tab_open(bool has_command_key, bool is_dark, bool has_no_motion,
                     struct error *trouble) {
    struct app_options options = {
        .host = {.is_page = true, .has_editor = true, .has_command_key = has_command_key},
        .scale = 1,
        .has_no_motion = has_no_motion};
    struct tab *tab = calloc(1, sizeof *tab);
    if (!tab) {
        (void)FAIL_MEMORY(trouble);
        return NULL;
    }
    tab->app = create_app(&options, is_dark, trouble);
    if (!tab->app) {
        free(tab);
        return NULL;
    }
    return tab;
}

bool tab_resize(struct tab *tab, int width, int height, double density) {
    free(tab->shown);
    tab->shown = calloc((size_t)width * (size_t)height, sizeof *tab->shown);
    return tab->shown && app_resize(tab->app, width, height, density);
}

// A canvas has red in the lowest byte, where a raster has blue.
static void swap_red_and_blue(uint32_t *restrict shown, const rgba *restrict pixels, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const rgba pixel = pixels[i];
        shown[i] = 0xFF000000 | (pixel & 0xFF00) | (pixel & 0xFF) << 16 | (pixel >> 16 & 0xFF);
    }
}

static void show(struct tab *tab, const struct raster *raster, struct box box) {
    const size_t width = (size_t)(box.right - box.left);
    for (int y = box.top; y < box.bottom; y++) {
        swap_red_and_blue(tab->shown + (size_t)(y - box.top) * width,
                          raster_row(raster, y) + box.left, width);
    }
    page_show(tab->shown, box.left, box.top, (int)width, box.bottom - box.top, raster->width,
              raster->height);
}

void tab_update(struct tab *tab, double now) {
    if (app_update(tab->app, now)) {
        const struct raster *raster = app_raster(tab->app);
        for (struct box box; backlog_take_change(raster->backlog, &box);) {
            show(tab, raster, box);
        }
        const struct spoken spoken = app_spoken(tab->app);
        char title[512];
        app_title(tab->app, title, sizeof title);
        page_take_words(title, spoken.message, spoken.caption, spoken.sentence, spoken.is_passing);
    }
}

void tab_report(struct tab *tab) {
    struct app *app = tab->app;
    page_take_state(app_take_request(app), app_is_busy(app), app_is_waiting(app),
                    app_is_typing(app), app_is_presenting(app), app_has_unsaved_work(app),
                    app_is_recording(app));
}

void tab_tell(struct tab *tab, const char *text, bool is_error) {
    app_tell(tab->app, text, is_error);
}

void tab_set_presenting(struct tab *tab, bool is_on) {
    app_set_presenting(tab->app, is_on);
}

bool tab_make_bookmark(struct tab *tab) {
    const struct bookmark bookmark = app_bookmark(tab->app);
    const struct position position = bookmark.position;
    char *text = NULL;
    size_t size = 0;
    FILE *file = stream_to_memory(&text, &size);
    if (!file) {
        return false;
    }
    app_write_scene(tab->app, file);
    const bool is_whole = !ferror(file);
    const bool is_made = fclose(file) == 0 && is_whole;
    if (is_made) {
        page_take_bookmark(app_scene_title(tab->app), bookmark.name, text, size,
                           (double)position.step,
                           position.events == WHOLE_STEP ? -1 : (double)position.events);
    }
    free(text);
    return is_made;
}

static struct position position_of(double step, double events) {
    return (struct position){(uint64_t)clamp_real(step, 0, SEED_MAX),
                             events < 0 ? WHOLE_STEP : (uint32_t)fmin(events, WHOLE_STEP)};
}

void tab_open_bookmark(struct tab *tab, const char *name, const char *text, size_t size,
                       double step, double events) {
    app_open_bookmark(tab->app,
                      &(const struct bookmark){name, text, size, position_of(step, events)});
}

void tab_recover(struct tab *tab, double step, double events) {
    app_recover(tab->app, position_of(step, events));
}

void tab_keep_work(struct tab *tab) {
    app_keep_work(tab->app);
}

void *tab_allocate(size_t size) {
    return malloc(size);
}

void tab_release(void *bytes) {
    free(bytes);
}
