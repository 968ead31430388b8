#include "support/driver.h"

#include "formats/load.h"
#include "support/check.h"

#include <ftw.h>
#include <unistd.h>

void driver_restart(struct driver *driver, const char *file) {
    struct app_options options = {.scale = 1};
    struct error error;
    app_destroy(driver->app);
    struct document *document =
        document_load(file, &(const struct load_options){.keep_original = true}, &error);
    REQUIRE(document && theme_load(&options.theme, 0, &error), "%s", error.message);
    driver->app = app_create(document, file, &options, &error);
    driver->now = 0;
    document_destroy(document);
    REQUIRE(driver->app && app_resize(driver->app, 1440, 1000, 1), "%s", error.message);
    settle(driver);
}

void driver_start(struct driver *driver, const char *file) {
    const char *temporary = getenv("TMPDIR");
    *driver = (struct driver){
        .folder = file_path_join(temporary ? temporary : "/tmp", "pathscope-test-XXXXXX")};
    REQUIRE(mkdtemp(driver->folder.text) && chdir(driver->folder.text) == 0, "no temporary folder");
    setenv("XDG_STATE_HOME", file_path_join(driver->folder.text, ".state").text, 1);
    driver_restart(driver, file);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

void driver_finish(struct driver *driver) {
    app_destroy(driver->app);
    assert_int_equal(chdir("/"), 0);
    assert_int_equal(nftw(driver->folder.text, remove_entry, 8, FTW_DEPTH | FTW_PHYS), 0);
}

void write_text(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    REQUIRE(file, "cannot write %s", path);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

void send(struct driver *driver, struct input input) {
    app_input(driver->app, &input);
}

void wait_for(struct driver *driver, double seconds) {
    for (long frame = lround(seconds * 20); frame > 0; frame--) {
        driver->now += 0.05;
        app_update(driver->app, driver->now);
    }
}

void settle(struct driver *driver) {
    for (int frames = 0; frames == 0 || app_is_busy(driver->app); frames++) {
        REQUIRE(frames < 20000, "the app never comes to rest");
        wait_for(driver, 0.05);
    }
}

static char words[16384];

static void note_words(struct canvas *canvas, struct point pen, struct text_style type,
                       const char *text) {
    (void)canvas;
    (void)pen;
    (void)type;
    text_append(words, sizeof words, "%s\n", text);
}

const char *painted_words(struct driver *driver) {
    struct canvas *canvas = &driver->app->raster.canvas;
    const struct canvas_ops *usual = canvas->ops;
    struct canvas_ops noting = *usual;
    noting.text = note_words;
    text_copy(words, sizeof words, "\n");
    canvas->ops = &noting;
    driver->app->session.requests.paint = true;
    wait_for(driver, 0.05);
    canvas->ops = usual;
    return words;
}

void press_key(struct driver *driver, int key) {
    send(driver, (struct input){.kind = INPUT_KEY, .key = key});
}

void type_text(struct driver *driver, const char *text) {
    send(driver, (struct input){.kind = INPUT_TEXT, .text = text});
}

static void pointer_at(struct driver *driver, enum input_kind kind, enum button button,
                       struct point point) {
    const double scale = driver->app->raster.canvas.scale;
    send(driver, (struct input){
                     .kind = kind, .button = button, .pixel = {point.x * scale, point.y * scale}});
}

void slide(struct driver *driver, const char *name, double fraction) {
    const struct control *control = ui_find(&driver->app->ui, name);
    REQUIRE(control && control->rect.height > 0, "no control '%s' is in view", name);
    const struct rect track = rect_inset(control->rect, 7, 0);
    const struct point point = {track.x + fraction * track.width, rect_centre(track).y};
    pointer_at(driver, INPUT_PRESS, BUTTON_LEFT, point);
    pointer_at(driver, INPUT_RELEASE, BUTTON_LEFT, point);
}

void click_control(struct driver *driver, const char *name) {
    slide(driver, name, 0.5);
}

void fill_in(struct driver *driver, const char *name, const char *text) {
    click_control(driver, name);
    type_text(driver, text);
    press_key(driver, KEY_ENTER);
}

void pointer_on_map(struct driver *driver, enum input_kind kind, enum button button,
                    struct cell cell) {
    pointer_at(driver, kind, button,
               camera_to_canvas(&driver->app->stage.maps.panes.world, cell_centre(cell)));
}

void drag_on_map(struct driver *driver, enum button button, struct cell from, struct cell to) {
    pointer_on_map(driver, INPUT_PRESS, button, from);
    pointer_on_map(driver, INPUT_MOVE, button, to);
    pointer_on_map(driver, INPUT_RELEASE, button, to);
}

void click_on_map(struct driver *driver, int x, int y) {
    drag_on_map(driver, BUTTON_LEFT, (struct cell){x, y}, (struct cell){x, y});
}
