// The running app. Everything reaches it through `act`, which then serves its requests and keeps its
// frames coming for as long as it has work. An app with none sleeps, with no timer at all.

import { canvas, notice, packedModule } from "./elements.js";
import { Folder } from "./folder.js";
import { gifImports } from "./gif.js";
import { glyphImports } from "./glyphs.js";
import { instantiate } from "./instance.js";
import { type Address, ERROR_SIZE, type Exports, type Flag, type Imports, Module, OutOfMemory } from "./module.js";
import { unpack } from "./packing.js";
import type { Plugin } from "./python/editor.js";
import { Jobs } from "./python/jobs.js";
import type { Code } from "./python/shelf.js";
import { speechImports } from "./speech.js";
import { videoImports } from "./video.js";

/** In the order of `enum shell_request`. */
const REQUESTS = [undefined, "paste", "chooseFiles", "copyLink", "savePage", "showLicences", "showEditor"] as const;
export type Request = NonNullable<(typeof REQUESTS)[number]>;

export interface Bookmark {
    /** Of a bundled scene or lesson; or empty. */
    name: string;
    /** A scene file, unless the bundled one is meant as it is. */
    text?: Uint8Array;
    step: number;
    /** How many of the step's events have happened; -1 for all of them. */
    events: number;
    isPresented: boolean;
    /** Of the planner in Python that the scene uses. */
    code?: Code;
}

const WAITING_SECONDS = 0.25;
/** From this one of `enum plugin_phase` on, a lane runs the plug-in. */
const PLUGIN_RUNNING = 4;

export function showNotice(text: string): void {
    notice.textContent = text;
    notice.hidden = false;
}

export async function compile(): Promise<WebAssembly.Module> {
    return WebAssembly.compile(await unpack(packedModule.text, Infinity));
}

export class App {
    readonly module = new Module();
    readonly folder = new Folder();
    state = {
        isBusy: true,
        isWaiting: false,
        isTyping: false,
        isPresenting: false,
        isUnsaved: false,
        isRecording: false,
    };
    /** The planner in Python that was opened last. */
    plugin: Plugin = { name: "", text: "", edition: 0, phase: 0, error: "", line: 0, printed: "" };
    /** Shows code that has come from elsewhere, and does not run it. */
    showCode: (code: Code) => void = () => undefined;
    hasStopped = false;
    /** Who serves each request. */
    readonly servers: Partial<Record<Request, () => void>> = {};
    /** Called after everything that the app does. */
    readonly followers: (() => void)[] = [];

    private tab: Address = 0;
    private request: Request | undefined;
    private taken: (Bookmark & { title: string; text: Uint8Array }) | undefined;
    private frame = 0;
    private timer = 0;
    private now = 0;
    private lastUpdate: number | undefined;

    async start(compiled: WebAssembly.Module, tabNumber: number): Promise<void> {
        await instantiate(this.module, compiled, this.folder, {
            tabNumber: () => tabNumber,
            ...this.imports(),
            ...glyphImports(this.module),
            ...gifImports(this.module),
            ...videoImports(this.module, (text) => this.complain(text)),
            ...speechImports(this.module),
            ...new Jobs(compiled).imports(this.module),
        });
        this.openTab();
    }

    private openTab(): void {
        const prefers = (query: string): boolean => matchMedia(query).matches;
        const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
        this.module.lend([new Uint8Array(ERROR_SIZE)], (trouble) => {
            const [isDark, isStill] = [
                prefers("(prefers-color-scheme: dark)"),
                prefers("(prefers-reduced-motion: reduce)"),
            ];
            this.tab = this.module.calls.openTab(isApple, isDark, isStill, trouble);
            if (!this.tab) {
                throw new Error(this.module.text(trouble));
            }
        });
    }

    private imports(): Imports {
        const context = canvas.getContext("2d", { alpha: false });
        return {
            show: (
                pixels: Address,
                left: number,
                top: number,
                width: number,
                height: number,
                ...whole: [number, number]
            ) => {
                const bytes = new Uint8ClampedArray(this.module.calls.memory.buffer, pixels, 4 * width * height);
                // Setting a size empties the canvas, so it waits until there is a picture.
                if (canvas.width !== whole[0] || canvas.height !== whole[1]) {
                    [canvas.width, canvas.height] = whole;
                }
                context?.putImageData(new ImageData(bytes, width, height), left, top);
            },
            takeState: (request: number, ...flags: Flag[]) => {
                const is = (index: number): boolean => flags[index] === 1;
                this.request = REQUESTS[request];
                this.state = {
                    isBusy: is(0),
                    isWaiting: is(1),
                    isTyping: is(2),
                    isPresenting: is(3),
                    isUnsaved: is(4),
                    isRecording: is(5),
                };
            },
            takePlugin: (
                name: Address,
                text: Address,
                size: number,
                edition: number,
                phase: number,
                error: Address,
                line: number,
                printed: Address,
            ) => {
                const { module } = this;
                const code =
                    edition === this.plugin.edition
                        ? this.plugin
                        : { name: module.text(name), text: module.text(text, size) };
                this.plugin = {
                    ...code,
                    edition,
                    phase,
                    error: module.text(error),
                    line,
                    printed: module.text(printed),
                };
            },
            takeBookmark: (
                title: Address,
                name: Address,
                text: Address,
                size: number,
                step: number,
                events: number,
            ) => {
                this.taken = {
                    title: this.module.text(title),
                    name: this.module.text(name),
                    text: this.module.bytes(text, size).slice(),
                    step,
                    events,
                    isPresented: this.state.isPresenting,
                    ...(this.plugin.phase >= PLUGIN_RUNNING && {
                        code: { name: this.plugin.name, text: this.plugin.text },
                    }),
                };
            },
        };
    }

    /** Calls into the app. It gives `undefined` if the app has stopped, or stops now. */
    act<R>(work: (calls: Exports, tab: Address) => R): R | undefined {
        if (this.hasStopped) {
            return undefined;
        }
        try {
            const result = work(this.module.calls, this.tab);
            this.settle();
            return result;
        } catch (trouble) {
            this.fail(trouble);
            return undefined;
        }
    }

    /** The same, for a call that takes one text. */
    actOn<R>(text: string, work: (calls: Exports, tab: Address, text: Address) => R): R | undefined {
        return this.act((calls, tab) => this.module.lend([text], (address) => work(calls, tab, address)));
    }

    tell(text: string): void {
        this.actOn(text, (calls, tab, address) => calls.tell(tab, address, false));
    }

    complain(text: string): void {
        this.actOn(text, (calls, tab, address) => calls.tell(tab, address, true));
    }

    /** `undefined` when memory runs out. */
    bookmark(): typeof this.taken {
        this.act((calls, tab) => calls.makeBookmark(tab));
        const taken = this.taken;
        this.taken = undefined;
        return taken;
    }

    open(bookmark: Bookmark): void {
        this.act((calls, tab) => {
            this.module.lend([bookmark.name, bookmark.text], (name, text) =>
                calls.openBookmark(tab, name, text, bookmark.text?.length ?? 0, bookmark.step, bookmark.events),
            );
            calls.setPresenting(tab, bookmark.isPresented);
        });
        if (bookmark.code) {
            this.showCode(bookmark.code);
        }
    }

    /** The app's clock stands still while it sleeps, so that what wakes it starts from its beginning. */
    update(time = performance.now()): void {
        this.now += Math.min(Math.max(0, time - (this.lastUpdate ?? time)) / 1000, 2 * WAITING_SECONDS);
        this.lastUpdate = time;
        this.act((calls, tab) => calls.update(tab, this.now));
    }

    private settle(): void {
        this.module.calls.report(this.tab);
        this.module.calls.reportPlugin(this.tab);
        const request = this.request;
        this.schedule();
        this.followers.forEach((follow) => follow());
        if (request) {
            this.servers[request]?.();
        }
    }

    private schedule(): void {
        if (this.state.isBusy) {
            this.frame ||= requestAnimationFrame((time) => {
                this.frame = 0;
                this.update(time);
            });
        } else if (this.state.isWaiting) {
            this.timer ||= window.setTimeout(() => {
                this.timer = 0;
                this.update();
            }, 1000 * WAITING_SECONDS);
        } else {
            this.lastUpdate = undefined;
        }
    }

    /** After a trap the module's memory cannot be trusted, so it is never called again. */
    private fail(trouble: unknown): void {
        // If not even a message fits, nothing more can be done.
        if (trouble instanceof OutOfMemory && trouble.size > ERROR_SIZE) {
            this.complain("The browser has not enough memory for that. Your work is as it was.");
            return;
        }
        this.hasStopped = true;
        console.error(trouble);
        showNotice(`Pathscope has stopped (${String(trouble)}). Reload the page to get your unsaved work back.`);
    }
}
