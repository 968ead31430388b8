// The keyboard. While one of the app's fields is being edited, a hidden text area has the focus. That
// brings up a tablet's keyboard, and lets accents and input methods compose their characters.

import type { App } from "./app.js";
import { canvas, isInEditor, licences, typing } from "./elements.js";

const SIGNS: Record<string, string> = { Minus: "-", Equal: "=", BracketLeft: "[", BracketRight: "]" };

/** The code of the character that the key has on a US keyboard; or 0. */
function placeOf(code: string): number {
    const character = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? SIGNS[code];
    return character?.toLowerCase().charCodeAt(0) ?? 0;
}

function press(app: App, name: string, place = 0, withCtrl = false, withShift = false): boolean {
    return app.actOn(name, (calls, tab, text) => calls.key(tab, text, place, withCtrl, withShift)) === 1;
}

function listenToKeys(app: App): void {
    addEventListener("keydown", (event) => {
        // AltGr can arrive as Ctrl and Alt together, and a Mac's Option key types characters.
        // Alt is otherwise the browser's.
        const typesWithAlt = event.getModifierState("AltGraph") || (app.state.isTyping && event.key.length === 1);
        if (licences.open || isInEditor(event) || event.isComposing || (event.altKey && !typesWithAlt)) {
            return;
        }
        const withCtrl = (event.ctrlKey || event.metaKey) && !event.altKey && !event.getModifierState("AltGraph");
        if (press(app, event.key, placeOf(event.code), withCtrl, event.shiftKey)) {
            event.preventDefault();
        }
    });
}

function listenToComposing(app: App): void {
    const deliver = (): void => {
        const text = typing.value;
        typing.value = "";
        if (text) {
            app.actOn(text, (calls, tab, address) => calls.type(tab, address));
        }
    };
    typing.addEventListener("input", (event) => (event as InputEvent).isComposing || deliver());
    typing.addEventListener("compositionend", deliver);
    // A tablet's keyboard may send these two in place of their keys.
    const keys: Record<string, string> = { deleteContentBackward: "Backspace", insertLineBreak: "Enter" };
    typing.addEventListener("beforeinput", (event) => {
        const key = keys[event.inputType];
        if (key && !event.isComposing) {
            event.preventDefault();
            press(app, key);
        }
    });
}

export function listenToKeyboard(app: App): void {
    const focus = (): void => (app.state.isTyping ? typing : canvas).focus({ preventScroll: true });
    let wasTyping = false;
    app.followers.push(() => {
        if (app.state.isTyping !== wasTyping) {
            wasTyping = app.state.isTyping;
            focus();
        }
    });
    // A click must not take the focus from the text area, and in a frame it must bring the keyboard here.
    canvas.addEventListener("mousedown", (event) => {
        event.preventDefault();
        focus();
    });
    listenToKeys(app);
    listenToComposing(app);
}
