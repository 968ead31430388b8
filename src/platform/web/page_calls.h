// How the WebAssembly module and the page's JavaScript call each other. Only numbers and addresses
// pass between them. src/shell/web/page/module.ts has the other side of each call.
#ifndef PATHSCOPE_PLATFORM_WEB_PAGE_CALLS_H
#define PATHSCOPE_PLATFORM_WEB_PAGE_CALLS_H

// Put before the declaration of a function that the page defines.
#define FROM_PAGE(name) __attribute__((import_module("page"), import_name(#name)))
// Put before the declaration of a function that the page calls.
#define FOR_PAGE(name) __attribute__((export_name(#name)))

#endif
