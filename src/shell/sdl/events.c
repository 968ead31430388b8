#include "shell/sdl/events.h"

#include "app/ui/keyboard.h"

static int us_character(SDL_Scancode place) {
    if (place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_0) {
        return "abcdefghijklmnopqrstuvwxyz1234567890"[place - SDL_SCANCODE_A];
    }
    if (place >= SDL_SCANCODE_MINUS && place <= SDL_SCANCODE_RIGHTBRACKET) {
        return "-=[]"[place - SDL_SCANCODE_MINUS];
    }
    return 0;
}

static int shortcut_of(uint32_t character, const SDL_Keysym *keysym) {
    const struct keystroke stroke = {character, us_character(keysym->scancode),
                                     (keysym->mod & KMOD_SHIFT) != 0,
                                     (keysym->mod & (KMOD_CTRL | KMOD_GUI)) != 0};
    return keyboard_shortcut(keyboard_of((uint32_t)SDL_GetKeyFromScancode(SDL_SCANCODE_A)), stroke);
}

static uint32_t character_of(const SDL_Keysym *keysym) {
    if (keysym->scancode >= SDL_SCANCODE_KP_1 && keysym->scancode <= SDL_SCANCODE_KP_0) {
        return (uint32_t) "1234567890"[keysym->scancode - SDL_SCANCODE_KP_1];
    }
    if (keysym->sym == SDLK_KP_PLUS || keysym->sym == SDLK_KP_MINUS) {
        return keysym->sym == SDLK_KP_PLUS ? '+' : '-';
    }
    return keysym->sym > ' ' ? (uint32_t)keysym->sym : 0;
}

// Characters come as text, so they follow the keyboard's layout; only with Ctrl are they keys.
static int key_of(const SDL_Keysym *keysym) {
    static const struct {
        SDL_Keycode code;
        int key;
    } keys[] = {
        {SDLK_LEFT, KEY_LEFT},      {SDLK_RIGHT, KEY_RIGHT},
        {SDLK_UP, KEY_UP},          {SDLK_DOWN, KEY_DOWN},
        {SDLK_HOME, KEY_HOME},      {SDLK_END, KEY_END},
        {SDLK_PAGEUP, KEY_PAGE_UP}, {SDLK_PAGEDOWN, KEY_PAGE_DOWN},
        {SDLK_RETURN, KEY_ENTER},   {SDLK_KP_ENTER, KEY_ENTER},
        {SDLK_ESCAPE, KEY_ESCAPE},  {SDLK_BACKSPACE, KEY_BACKSPACE},
        {SDLK_DELETE, KEY_DELETE},  {SDLK_TAB, KEY_TAB},
        {SDLK_F1, KEY_F1},          {SDLK_F5, KEY_F5},
        {SDLK_F9, KEY_F9},          {SDLK_F11, KEY_F11},
        {SDLK_F12, KEY_F12},
    };
    // AltGr can arrive as Ctrl and Alt together.
    const bool ctrl = (keysym->mod & (KMOD_CTRL | KMOD_GUI)) && !(keysym->mod & KMOD_ALT);
    int key = ctrl ? shortcut_of(character_of(keysym), keysym) : 0;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        key = keys[i].code == keysym->sym ? keys[i].key : key;
    }
    return key ? key | (ctrl ? WITH_CTRL : 0) | (keysym->mod & KMOD_SHIFT ? WITH_SHIFT : 0) : 0;
}

static void deliver_text(struct events *events, struct app *app, const char *text) {
    const char *rest = text;
    const uint32_t character = *rest ? text_next_character(&rest) : 0;
    const int key = *rest ? 0 : shortcut_of(character, &events->last_key);
    app_input(app, &(const struct input){.kind = INPUT_TEXT, .text = text, .key = key});
    events->last_key = (SDL_Keysym){0};
}

static void deliver_clipboard(struct app *app) {
    char *pasted = SDL_GetClipboardText();
    app_input(app, &(const struct input){.kind = INPUT_PASTE, .text = pasted ? pasted : ""});
    SDL_free(pasted);
}

static void deliver_button(struct app *app, const SDL_MouseButtonEvent *event,
                           double pixels_per_point) {
    if (event->button >= SDL_BUTTON_LEFT && event->button <= SDL_BUTTON_RIGHT) {
        app_input(app, &(const struct input){
                           .kind = event->state == SDL_PRESSED ? INPUT_PRESS : INPUT_RELEASE,
                           .pixel = {(event->x + 0.5) * pixels_per_point,
                                     (event->y + 0.5) * pixels_per_point},
                           .button = (enum button)(event->button - SDL_BUTTON_LEFT)});
    }
}

void events_deliver(struct events *events, struct app *app, const SDL_Event *event,
                    double pixels_per_point) {
    switch (event->type) {
    case SDL_MOUSEMOTION:
        app_input(app,
                  &(const struct input){.kind = INPUT_MOVE,
                                        .pixel = {(event->motion.x + 0.5) * pixels_per_point,
                                                  (event->motion.y + 0.5) * pixels_per_point}});
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        deliver_button(app, &event->button, pixels_per_point);
        break;
    case SDL_MOUSEWHEEL:
        app_input(app, &(const struct input){.kind = INPUT_WHEEL,
                                             .wheel.notches = (double)event->wheel.preciseY});
        break;
    case SDL_KEYDOWN:
        events->last_key = event->key.keysym;
        if (key_of(&event->key.keysym)) {
            app_input(app,
                      &(const struct input){.kind = INPUT_KEY, .key = key_of(&event->key.keysym)});
        }
        break;
    case SDL_TEXTINPUT:
        if (!(SDL_GetModState() & KMOD_CTRL) || (SDL_GetModState() & KMOD_ALT)) {
            deliver_text(events, app, event->text.text);
        }
        break;
    case SDL_DROPFILE:
        app_input(app, &(const struct input){.kind = INPUT_DROP, .text = event->drop.file});
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        break;
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_LEAVE) {
            app_input(app, &(const struct input){.kind = INPUT_LEAVE});
        }
        break;
    case SDL_QUIT:
        app_input(app, &(const struct input){.kind = INPUT_QUIT});
        break;
    default:
        break;
    }
    if (app_take_request(app) == SHELL_PASTE) {
        deliver_clipboard(app);
    }
}
