// What the app is running in, as far as that changes what it offers.
#ifndef PATHSCOPE_APP_UI_HOST_H
#define PATHSCOPE_APP_UI_HOST_H

#include <stdbool.h>

// All zeros is a desktop window on a PC.
struct host {
    bool is_page;         // in a browser, which has no folders and keeps some keys for itself
    bool has_command_key; // on a Mac, where Cmd does what Ctrl does elsewhere
    bool has_editor;      // for a planner in Python
};

// What only the shell can do for the user.
enum shell_request {
    SHELL_NOTHING,
    SHELL_PASTE,        // deliver the clipboard as an INPUT_PASTE, at once or later
    SHELL_CHOOSE_FILES, // show the browser's file picker, and deliver the choice as an INPUT_DROP
    SHELL_COPY_LINK,
    SHELL_SAVE_PAGE,
    SHELL_SHOW_LICENCES,
    SHELL_SHOW_EDITOR,
};

#endif
