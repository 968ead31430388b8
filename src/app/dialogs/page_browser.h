// What a web page shows in place of the file browser, since it has no folders: the examples and a
// way to the browser's own picker, or the name for a download.
#ifndef PATHSCOPE_APP_DIALOGS_PAGE_BROWSER_H
#define PATHSCOPE_APP_DIALOGS_PAGE_BROWSER_H

#include "app/dialogs/browser.h"

void page_browser_dialog(struct browser *browser, struct session *session, struct ui *ui);

#endif
