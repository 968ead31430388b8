// Keeps the app's picture at one pixel for each of the screen's, and fills the screen while presenting.

import { type App, showNotice } from "./app.js";
import { canvas } from "./elements.js";

/** Tablets refuse a larger canvas. */
const MOST_PIXELS = 4096 * 4096;

/** Only the observer knows how the browser rounded the size to the screen's pixels, and Safari's does not. */
function sizeInPixels(entry?: ResizeObserverEntry): { width: number; height: number; density: number } {
    const box = canvas.getBoundingClientRect();
    const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (box.width * box.height)));
    const exact = entry?.devicePixelContentBoxSize?.[0];
    const side = (points: number, pixels = NaN): number =>
        Math.max(1, Math.abs(pixels - points * density) < 1.5 ? pixels : Math.round(points * density));
    return { width: side(box.width, exact?.inlineSize), height: side(box.height, exact?.blockSize), density };
}

export function followSize(app: App): void {
    let current = "";
    const resize = (entry?: ResizeObserverEntry): void => {
        const { width, height, density } = sizeInPixels(entry);
        if (current === [width, height, density].join()) {
            return;
        }
        current = [width, height, density].join();
        if (app.act((calls, tab) => calls.resize(tab, width, height, density)) === 0) {
            app.hasStopped = true;
            showNotice(
                "The browser has not enough memory for a window of this size. Reload the page to get your work back.",
            );
        }
    };
    const observer = new ResizeObserver(([entry]) => {
        resize(entry);
        app.update();
    });
    canvas.addEventListener("contextrestored", () => {
        current = "";
        resize();
    });
    let observedDensity = 0;
    const observe = (): void => {
        if (observedDensity === devicePixelRatio) {
            return;
        }
        observedDensity = devicePixelRatio;
        observer.disconnect();
        const knowsPixels = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
        observer.observe(canvas, { box: knowsPixels ? "device-pixel-content-box" : "content-box" });
        matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", observe, { once: true });
    };
    resize();
    observe();
    // A change of density does not always come with an event.
    app.followers.push(observe);
}

/** A browser gives the full screen only in answer to a key or a click. Otherwise the presentation fills the page. */
export function followPresenting(app: App): void {
    let wasPresenting = app.state.isPresenting;
    app.followers.push(() => {
        if (app.state.isPresenting === wasPresenting) {
            return;
        }
        wasPresenting = app.state.isPresenting;
        if (wasPresenting && document.fullscreenEnabled) {
            document.documentElement.requestFullscreen().catch(() => undefined);
        } else if (document.fullscreenElement) {
            document.exitFullscreen().catch(() => undefined);
        }
    });
    // On the full screen, Escape goes to the browser and not to the app.
    document.addEventListener("fullscreenchange", () => {
        if (!document.fullscreenElement) {
            app.act((calls, tab) => calls.setPresenting(tab, false));
        }
    });
}
