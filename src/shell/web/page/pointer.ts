// The mouse, a pen and the touchpad.

import type { App } from "./app.js";
import { canvas } from "./elements.js";

export interface Place {
    x: number;
    y: number;
}

/** The bit in `buttons` of each of `enum button`: left, middle and right. */
const BUTTON_BITS = [1, 4, 2];
/** What a notch of a wheel scrolls, in pixels, lines and pages. */
const NOTCH = [100, 3, 1];

export function pixelsPerPoint(): number {
    return canvas.width / canvas.getBoundingClientRect().width;
}

/** In the canvas's own pixels. */
export function placeOf(event: MouseEvent): Place {
    const box = canvas.getBoundingClientRect();
    return { x: (event.clientX - box.left) * pixelsPerPoint(), y: (event.clientY - box.top) * pixelsPerPoint() };
}

/**
 * Browsers report a wheel and a touchpad in the same way. A wheel goes straight up or down, by lines or by
 * whole notches, which the old `wheelDeltaY` counts as 120 each (divided by the density, in some versions).
 */
function isFromWheel(event: WheelEvent & { wheelDeltaY?: number }): boolean {
    if (event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL) {
        return true;
    }
    const turn = Math.abs(event.wheelDeltaY ?? 0);
    const isWhole = (size: number): boolean => size > 100 && Math.abs(size - 120 * Math.round(size / 120)) < 3;
    return event.deltaX === 0 && (isWhole(turn) || isWhole(turn * devicePixelRatio));
}

function listenToWheel(app: App): void {
    // Two fingers can happen to move by a whole notch, so what began as a slide goes on as one.
    let slidesUntil = 0;
    const turn = (event: WheelEvent): void => {
        event.preventDefault();
        const { x, y } = placeOf(event);
        const isWheel = isFromWheel(event) && event.timeStamp > slidesUntil;
        slidesUntil = isWheel ? 0 : event.timeStamp + 200;
        app.act((calls, tab) => {
            calls.move(tab, x, y);
            if (isWheel) {
                const notches = event.deltaY / (NOTCH[event.deltaMode] ?? 1);
                calls.wheel(tab, -Math.sign(notches) * Math.max(1, Math.round(Math.abs(notches))), 0, 0, 0);
            } else if (event.ctrlKey) {
                // A pinch comes as Ctrl and a scroll of -100 times the natural logarithm of its factor.
                calls.wheel(tab, 0, 0, 0, -event.deltaY / 100 / Math.LN2);
            } else {
                calls.wheel(tab, 0, -event.deltaX * pixelsPerPoint(), -event.deltaY * pixelsPerPoint(), 0);
            }
        });
    };
    canvas.addEventListener("wheel", turn, { passive: false });
}

export function listenToPointer(app: App): void {
    // A second button comes as a move, so each event is compared with the buttons that were down before it.
    let down = 0;
    const follow = (event: PointerEvent): void => {
        if (event.pointerType === "touch") {
            return;
        }
        const { x, y } = placeOf(event);
        // A button that went down outside the page is not the app's.
        const now = event.type === "pointerdown" || down ? event.buttons : 0;
        const changed = now ^ down;
        down = now;
        if (event.type === "pointerdown") {
            canvas.setPointerCapture(event.pointerId);
        }
        app.act((calls, tab) => {
            if (event.type !== "pointercancel") {
                calls.move(tab, x, y);
            }
            BUTTON_BITS.forEach((bit, button) => changed & bit && calls.button(tab, x, y, button, (now & bit) !== 0));
        });
    };
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
        canvas.addEventListener(type, follow);
    }
    canvas.addEventListener("pointerleave", (event) => {
        if (event.pointerType !== "touch") {
            app.act((calls, tab) => calls.leave(tab));
        }
    });
    // The right button erases, and the middle one moves the map.
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    listenToWheel(app);
}
