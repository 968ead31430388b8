#include "shell/sdl/window.h"

#include "base/number.h"
#include "platform/clock.h"
#include "platform/interrupt.h"
#include "shell/sdl/events.h"
#include "shell/sdl/x11_desktop.h"

#include <string.h>

enum {
    SMALL_SCREEN_WIDTH = 1440, // on a smaller one, the window opens maximised
    SMALL_SCREEN_HEIGHT = 860,
    LARGEST_FIRST_WIDTH = 1760,
    LARGEST_FIRST_HEIGHT = 1000,
    TITLE_BAR = 40, // the most that one is expected to take
    IDLE_MILLISECONDS = 250,
};

#define FRAME_SECONDS (1.0 / 60)

struct window {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    struct app *app;
    struct events events;
    double pixels_per_point;
    struct x11_desktop desktop;
    bool was_maximised; // before it filled the screen
    bool is_full_screen;
    bool is_resized;
    SDL_Rect windowed; // where it was before it filled the screen

    char title[512];
};

static bool refuse(struct error *error, const char *what) {
    return FAIL(error, "cannot %s: %s", what, SDL_GetError());
}

static bool uses_driver(const char *name) {
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

static bool start_video(struct error *error) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
#ifdef __linux__
    // Left to itself, SDL would fall back on a driver that shows nothing, and seem to hang.
    if (!SDL_getenv("SDL_VIDEODRIVER")) {
        const char *wayland = SDL_getenv("WAYLAND_DISPLAY");
        SDL_setenv("SDL_VIDEODRIVER", wayland && *wayland ? "x11,wayland" : "x11", 1);
    }
#endif
    return SDL_Init(SDL_INIT_VIDEO) == 0 ||
           FAIL(error,
                "there is no display to open a window on (%s); 'pathscope plan' and "
                "'pathscope record' need none",
                SDL_GetError());
}

// X11 gives sizes in pixels whatever the screen, so the density has to come from the desktop's
// setting, or failing that, from a screen that is plainly a fine one.
static double density_of(const struct window *self, int display) {
    float measured = 0;
    double dots = self->desktop.dots_per_inch;
    if (!(dots > 0) && uses_driver("x11") &&
        SDL_GetDisplayDPI(max_int(display, 0), NULL, &measured, NULL) == 0 && measured >= 130) {
        dots = (double)measured;
    }
    return clamp_real(round(dots / 96 * 4) / 4, 1, 3);
}

// Most of the usable area, with room left for the title bar, whose height is not known until the
// window is open.
static SDL_Rect first_place(SDL_Rect usable, double density) {
    const int width = (int)fmin(usable.w * 0.92, LARGEST_FIRST_WIDTH * density);
    const int height =
        (int)fmin(usable.h - 2 * TITLE_BAR * density, LARGEST_FIRST_HEIGHT * density);
    return (SDL_Rect){usable.x + (usable.w - width) / 2, usable.y + (usable.h - height) / 2, width,
                      height};
}

static bool open_window(struct window *self, const struct window_options *options,
                        struct error *error) {
    SDL_Rect usable = {0, 0, SMALL_SCREEN_WIDTH, SMALL_SCREEN_HEIGHT};
    SDL_GetDisplayUsableBounds(0, &usable);
    self->desktop = uses_driver("x11") ? x11_desktop_read() : (struct x11_desktop){0};
    const double density = density_of(self, 0);
    const SDL_Rect place = options->width
                               ? (SDL_Rect){SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                            options->width, options->height}
                               : first_place(usable, density);
    const bool maximises = !options->width && (usable.w < SMALL_SCREEN_WIDTH * density ||
                                               usable.h < SMALL_SCREEN_HEIGHT * density);
    // On X11, copying the pixels straight out is much faster than OpenGL without a GPU.
    const bool directly = uses_driver("x11");
    if (directly) {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
    self->window = SDL_CreateWindow("Pathscope", place.x, place.y, place.w, place.h,
                                    SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI |
                                        (maximises ? SDL_WINDOW_MAXIMIZED : 0U));
    if (!self->window) {
        return refuse(error, "open a window");
    }
    SDL_SetWindowMinimumSize(self->window, 320, 240);
    self->renderer = SDL_CreateRenderer(self->window, -1, directly ? SDL_RENDERER_SOFTWARE : 0);
    self->is_resized = true;
    return self->renderer || refuse(error, "draw in the window");
}

static bool follow_size(struct window *self, struct error *error) {
    int width = 0;
    int height = 0;
    int points = 1;
    self->is_resized = false;
    SDL_GetRendererOutputSize(self->renderer, &width, &height);
    SDL_GetWindowSize(self->window, &points, NULL);
    width = max_int(width, 1);
    height = max_int(height, 1);
    self->pixels_per_point = (double)width / max_int(points, 1);
    if (self->texture) {
        SDL_DestroyTexture(self->texture);
    }
    self->texture = SDL_CreateTexture(self->renderer, SDL_PIXELFORMAT_RGB888,
                                      SDL_TEXTUREACCESS_STREAMING, width, height);
    const double density =
        self->pixels_per_point * density_of(self, SDL_GetWindowDisplayIndex(self->window));
    return (self->texture || refuse(error, "make the window's picture")) &&
           (app_resize(self->app, width, height, density) || FAIL_MEMORY(error));
}

static void present(struct window *self) {
    const struct raster *raster = app_raster(self->app);
    char title[sizeof self->title];
    SDL_UpdateTexture(self->texture, NULL, raster->pixels,
                      raster->width * (int)sizeof *raster->pixels);
    SDL_RenderCopy(self->renderer, self->texture, NULL, NULL);
    SDL_RenderPresent(self->renderer);
    app_title(self->app, title, sizeof title);
    if (strcmp(title, self->title) != 0) {
        text_copy(self->title, sizeof self->title, title);
        SDL_SetWindowTitle(self->window, title);
    }
}

// Sleeps until there is input, or the next frame is due. True if the window needs showing again.
static bool take_events(struct window *self, double frame_due) {
    bool exposed = false;
    for (int wait = app_is_busy(self->app) ? 0 : IDLE_MILLISECONDS; !app_has_quit(self->app);) {
        SDL_Event event;
        if (!SDL_WaitEventTimeout(&event,
                                  max_int(wait, (int)((frame_due - clock_seconds()) * 1000)))) {
            break;
        }
        wait = 0;
        if (event.type == SDL_WINDOWEVENT) {
            exposed = true;
            self->is_resized |= event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED ||
                                event.window.event == SDL_WINDOWEVENT_DISPLAY_CHANGED;
        }
        events_deliver(&self->events, self->app, &event, self->pixels_per_point);
        // A flood of input must not hold up the picture.
        if (self->is_resized || clock_seconds() > frame_due + 4 * FRAME_SECONDS) {
            break;
        }
    }
    return exposed;
}

static void place_window(struct window *self, SDL_Rect place) {
    SDL_SetWindowPosition(self->window, place.x, place.y);
    SDL_SetWindowSize(self->window, place.w, place.h);
}

// On X11, full screen is a request to the window manager, which also puts the window back. A kiosk
// or a virtual display may have none, and only then is the window sized by hand.
static void set_full_screen(struct window *self, bool full) {
    const bool by_hand = uses_driver("x11") && !self->desktop.has_window_manager;
    SDL_Rect screen;
    self->is_full_screen = full;
    self->is_resized = true;
    if (full) {
        self->was_maximised = (SDL_GetWindowFlags(self->window) & SDL_WINDOW_MAXIMIZED) != 0;
    }
    if (full && by_hand &&
        SDL_GetDisplayBounds(SDL_GetWindowDisplayIndex(self->window), &screen) == 0) {
        SDL_GetWindowPosition(self->window, &self->windowed.x, &self->windowed.y);
        SDL_GetWindowSize(self->window, &self->windowed.w, &self->windowed.h);
        place_window(self, screen);
    }
    SDL_SetWindowFullscreen(self->window, full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    if (!full && self->windowed.w > 0) {
        place_window(self, self->windowed);
    }
    if (!full && self->was_maximised) {
        SDL_MaximizeWindow(self->window);
    }
}

static bool run(struct window *self, struct error *error) {
    const double began = clock_seconds();
    bool exposed = false;
    while (!app_has_quit(self->app) && !interrupt_requested()) {
        const double now = clock_seconds();
        if (app_is_presenting(self->app) != self->is_full_screen) {
            set_full_screen(self, !self->is_full_screen);
        }
        if (self->is_resized && !follow_size(self, error)) {
            return false;
        }
        if (app_update(self->app, now - began) || exposed) {
            present(self);
        }
        exposed = take_events(self, fmax(now + FRAME_SECONDS, clock_seconds()));
    }
    return true;
}

bool window_run(struct document *document, const char *path, const struct window_options *options,
                struct error *error) {
    struct window self = {0};
    interrupt_catch();
    bool ran = start_video(error) && open_window(&self, options, error);
    struct app_options app_options = options->app;
    app_options.host.has_command_key = strcmp(SDL_GetPlatform(), "Mac OS X") == 0;
    self.app = ran ? app_create(document, path, &app_options, error) : NULL;
    ran = self.app && run(&self, error);
    app_destroy(self.app);
    if (self.renderer) {
        SDL_DestroyRenderer(self.renderer);
    }
    if (self.window) {
        SDL_DestroyWindow(self.window);
    }
    SDL_Quit();
    return ran;
}
