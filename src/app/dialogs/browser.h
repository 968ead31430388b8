// The file browser, for opening and for every kind of saving. It only chooses the file.
#ifndef PATHSCOPE_APP_DIALOGS_BROWSER_H
#define PATHSCOPE_APP_DIALOGS_BROWSER_H

#include "app/files/storage.h"
#include "app/state/session.h"
#include "app/ui/widgets.h"
#include "platform/listing.h"

#define BROWSER_NAME_FIELD "File name"

// Starts zeroed, apart from `use` and its context.
struct browser {
    // Opens or writes the chosen file. False, with the cause, if the user must choose again.
    bool (*use)(void *context, const struct file_request *request, const char *path,
                struct error *error);
    void *context;

    struct file_request request;
    struct file_path name;
    struct listing listing;
    struct scroll scroll;
    struct scroll side_scroll;
    struct error trouble;
    struct file_path replacing; // an existing file that the user has been asked about
    bool wants_focus;
};

void browser_open(struct browser *browser, struct session *session,
                  const struct file_request *request);
// It lists the recent files of `storage`.
void browser_dialog(struct browser *browser, struct session *session, struct ui *ui,
                    const struct storage *storage);

// These are shared with page_browser.c.
const char *browser_title(const struct browser *browser);
struct file_path browser_with_extension(const struct browser *browser, struct file_path path);
void browser_cancel(struct session *session);
// Call it after the name's field. It gives that field the keyboard, if `wants_focus` is set.
void browser_keep_focus(struct browser *browser, const struct session *session, struct ui *ui);

#endif
