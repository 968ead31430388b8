// Fingers on the screen. One finger is the left button, except that it scrolls a list. Two fingers move and
// zoom the map. A finger only presses once it is clear that no second one is coming, so a pinch draws nothing.

import type { App } from "./app.js";
import { canvas } from "./elements.js";
import { pixelsPerPoint, type Place, placeOf } from "./pointer.js";

const LEFT = 0;
/** In points. A finger that has moved less is still tapping. */
const SLOP = 8;
/** The second finger of a pinch may land this long after the first. */
const PINCH_MILLISECONDS = 90;

function distance(one: Place, other: Place): number {
    return Math.hypot(one.x - other.x, one.y - other.y);
}

function middle(one: Place, other: Place): Place {
    return { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 };
}

class Fingers {
    private readonly places = new Map<number, Place>();
    private doing: "undecided" | "pressing" | "scrolling" | "pinching" = "undecided";
    private first = { x: 0, y: 0, time: 0, isOnList: false };

    constructor(private readonly app: App) {}

    private press({ x, y }: Place, isDown: boolean): void {
        this.app.act((calls, tab) => calls.button(tab, x, y, LEFT, isDown));
    }

    land(event: PointerEvent): void {
        const place = placeOf(event);
        const [earlier] = this.places.values();
        this.places.set(event.pointerId, place);
        if (earlier) {
            if (this.doing === "pressing") {
                this.press(earlier, false);
            }
            this.doing = "pinching";
            return;
        }
        const isOnList =
            this.app.act((calls, tab) => (calls.move(tab, place.x, place.y), calls.pointsAtList(tab))) === 1;
        this.first = { ...place, time: event.timeStamp, isOnList };
        this.doing = "undecided";
    }

    private decide(place: Place, time: number): void {
        const { first } = this;
        if (distance(first, place) < SLOP * pixelsPerPoint() || time < first.time + PINCH_MILLISECONDS) {
            return;
        }
        const isUpOrDown = Math.abs(place.y - first.y) > Math.abs(place.x - first.x);
        this.doing = first.isOnList && isUpOrDown ? "scrolling" : "pressing";
        if (this.doing === "pressing") {
            this.press(first, true);
        }
    }

    private pinch(before: Place, after: Place, other: Place): void {
        const [from, to] = [middle(before, other), middle(after, other)];
        const spread = Math.log2(Math.max(1, distance(after, other)) / Math.max(1, distance(before, other)));
        this.app.act((calls, tab) => {
            calls.move(tab, to.x, to.y);
            calls.wheel(tab, 0, to.x - from.x, to.y - from.y, spread);
        });
    }

    move(event: PointerEvent): void {
        const [before, place] = [this.places.get(event.pointerId), placeOf(event)];
        if (!before) {
            return;
        }
        this.places.set(event.pointerId, place);
        if (this.doing === "undecided") {
            this.decide(place, event.timeStamp);
        }
        const other = [...this.places.values()].find((finger) => finger !== place);
        if (this.doing === "pressing") {
            this.app.act((calls, tab) => calls.move(tab, place.x, place.y));
        } else if (this.doing === "scrolling") {
            this.app.act((calls, tab) => calls.wheel(tab, 0, 0, place.y - before.y, 0));
        } else if (other && this.places.size === 2) {
            this.pinch(before, place, other);
        }
    }

    lift(event: PointerEvent): void {
        const place = this.places.get(event.pointerId);
        if (!place) {
            return;
        }
        this.places.delete(event.pointerId);
        if (this.doing === "undecided" && event.type === "pointerup") {
            // A flick can be over before it was decided.
            this.decide(place, Infinity);
        }
        if (this.doing === "undecided" && event.type === "pointerup") {
            this.press(this.first, true);
            this.press(this.first, false);
        } else if (this.doing === "pressing") {
            this.press(place, false);
        }
        if (this.places.size === 0) {
            this.app.act((calls, tab) => calls.leave(tab));
        }
    }
}

export function listenToTouch(app: App): void {
    const fingers = new Fingers(app);
    const steps = [
        ["pointerdown", "land"],
        ["pointermove", "move"],
        ["pointerup", "lift"],
        ["pointercancel", "lift"],
    ] as const;
    for (const [type, step] of steps) {
        canvas.addEventListener(type, (event) => event.pointerType === "touch" && fingers[step](event));
    }
}
