// What the tests and benchmarks ask of the built page, as `window.pathscopeProbe`. It may change in any release.

import type { App } from "./app.js";
import { canvas } from "./elements.js";
import { ERROR_SIZE } from "./module.js";
import { pixelsPerPoint, type Place } from "./pointer.js";

export class Probe {
    constructor(private readonly app: App) {}

    get state(): App["state"] {
        return this.app.state;
    }

    get memory(): number {
        return this.app.module.calls.memory.buffer.byteLength;
    }

    /** Takes all but about that many bytes of the memory that the module can have. */
    leaveMemory(bytes: number): void {
        const { calls } = this.app.module;
        const spare = calls.allocate(bytes);
        for (let size = 2 ** 28; size >= 2 ** 20; size /= 2) {
            while (calls.allocate(size)) {
                // It is never given back.
            }
        }
        calls.release(spare);
    }

    /** The scene that is open, as a file, and its step. */
    bookmark(): { text: string; step: number } | undefined {
        const bookmark = this.app.bookmark();
        return bookmark && { text: new TextDecoder().decode(bookmark.text), step: bookmark.step };
    }

    /** The middle of a control, in the page's points. */
    findControl(name: string): Place | undefined {
        const { module } = this.app;
        const box = canvas.getBoundingClientRect();
        return this.app.act((calls, tab) =>
            module.lend([name, new Uint8Array(16)], (text, pixel) => {
                const along = (axis: number): number =>
                    module.numbers.getFloat64(pixel + 8 * axis, true) / pixelsPerPoint();
                return calls.findControl(tab, text, pixel)
                    ? { x: box.left + along(0), y: box.top + along(1) }
                    : undefined;
            }),
        );
    }

    /** Plans as the command line does, on a bundled scene or a file that has been opened. */
    plan(file: string, planner = "", trace = ""): { seconds: number; trace?: Uint8Array | undefined } {
        const { module, folder } = this.app;
        return module.lend([file, planner, trace, new Uint8Array(ERROR_SIZE)], (...addresses) => {
            const seconds = module.calls.plan(...addresses);
            if (seconds < 0) {
                throw new Error(module.text(addresses[3]));
            }
            return { seconds, trace: folder.takeWritten().get(trace) };
        });
    }
}
