// How a part of the app reaches a part that it may not call. It leaves a request here, and the top
// of the app serves it once the pass is over.
#ifndef PATHSCOPE_APP_STATE_REQUESTS_H
#define PATHSCOPE_APP_STATE_REQUESTS_H

#include "app/ui/action_table.h"
#include "formats/export.h"

enum purpose {
    PURPOSE_NONE,
    PURPOSE_OPEN,
    PURPOSE_PLUGIN,
    PURPOSE_EXPORT,
    PURPOSE_RECORD,
    PURPOSE_CAPTURE
};

// Asks the user to choose a file.
struct file_request {
    enum purpose purpose;
    enum export_kind kind; // for an export
    const char *extension; // that a saved file must have
    struct error trouble;  // why the user is being asked again; or empty
};

// Starts zeroed.
struct requests {
    enum action action; // to run
    struct file_request file;
    struct file_path open; // a file or a bundled scene to open; or empty
    enum shell_request shell;
    bool paint;
    bool close_menu;

    // News for the parts that keep state of their own.
    bool file_cancelled;
    bool runs_restarted;
    bool scene_opened;
    bool map_made;
    bool selection_changed;
};

// Asks for that bundled lesson to be opened.
void request_lesson(struct requests *requests, size_t index);

#endif
