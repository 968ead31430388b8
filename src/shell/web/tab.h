// The browser's tab round the app. The page's JavaScript calls these, and holds the `struct tab`.
#ifndef PATHSCOPE_SHELL_WEB_TAB_H
#define PATHSCOPE_SHELL_WEB_TAB_H

#include "app/page.h"
#include "app/ui/keyboard.h"
#include "platform/web/page_calls.h"

struct tab {
    struct app *app;
    enum keyboard keyboard; // as far as the keys so far have shown
    uint32_t *shown;        // a part of the picture, in the order of colours that a canvas takes
};

// NULL on failure, with the cause in `trouble`, which has room for a `struct error`.
FOR_PAGE(openTab)
struct tab *tab_open(bool has_command_key, bool is_dark, bool has_no_motion, struct error *trouble);
FOR_PAGE(resize) bool tab_resize(struct tab *tab, int width, int height, double density);
// If there is a new picture, it calls the page's `show` for each changed part, and `takeWords`.
FOR_PAGE(update) void tab_update(struct tab *tab, double now);
// Calls the page's `takeState`.
FOR_PAGE(report) void tab_report(struct tab *tab);

FOR_PAGE(tell) void tab_tell(struct tab *tab, const char *text, bool is_error);
FOR_PAGE(setPresenting) void tab_set_presenting(struct tab *tab, bool is_on);

// Calls the page's `takeBookmark`. False when memory runs out.
FOR_PAGE(makeBookmark) bool tab_make_bookmark(struct tab *tab);
// `text` may be NULL. With `events` below 0, the whole of the step has happened.
FOR_PAGE(openBookmark)
void tab_open_bookmark(struct tab *tab, const char *name, const char *text, size_t size,
                       double step, double events);
FOR_PAGE(recover) void tab_recover(struct tab *tab, double step, double events);
FOR_PAGE(keepWork) void tab_keep_work(struct tab *tab);

FOR_PAGE(allocate) void *tab_allocate(size_t size);
FOR_PAGE(release) void tab_release(void *bytes);

#endif
