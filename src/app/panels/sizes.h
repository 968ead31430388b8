// The sizes of the bars and panels round the stage, in units of the canvas.
#ifndef PATHSCOPE_APP_PANELS_SIZES_H
#define PATHSCOPE_APP_PANELS_SIZES_H

enum {
    TOP_BAR_HEIGHT = 52,
    TRANSPORT_HEIGHT = 84,
    PLANNER_PANEL_WIDTH = 236,
    INSPECTOR_WIDTH = 340,
    WIDEST_INSPECTOR = 460, // for a source file
    PANEL_PADDING = 17,
};

#endif
