// Keeps the app's copies of unsaved work in the browser's IndexedDB. Each tab holds a lock for as long as it
// lives, so a copy whose lock is free was left by a tab that has gone.

import { File } from "@bjorn3/browser_wasi_shim";
import { createStore, delMany, entries, setMany, type UseStore } from "idb-keyval";

import type { App } from "./app.js";
import { ownScene } from "./elements.js";
import { DatedFile } from "./folder.js";

interface Draft {
    /** The saved page that it was made in, or empty for the plain app. One is not offered another's work. */
    page: string;
    tab: number;
    written: number;
    scene: Uint8Array;
    /** What the app keeps in the copy's lock file. */
    note: Uint8Array;
}

/** A store that does not answer must not keep the app from starting. */
const PATIENCE_MILLISECONDS = 3000;

const page = ownScene.text.trim() ? location.pathname : "";
const lockOf = (tab: number): string => `pathscope-tab-${tab}`;
const noteOf = (name: string): string => name.replace(/\.yaml$/, ".lock");

/** Plain http has no locks. Every copy is then on offer. */
async function heldLocks(tab: number): Promise<(string | undefined)[]> {
    try {
        navigator.locks.request(lockOf(tab), () => new Promise(() => undefined)).catch(() => undefined);
        return ((await navigator.locks.query()).held ?? []).map((lock) => lock.name);
    } catch {
        return [];
    }
}

export class Store {
    /** Whether the store has, or is about to have, everything that the app has written. */
    private isWhole = true;
    private writing = 0;
    private database: UseStore | undefined;
    /** The copies that the store was last told of. */
    private known = new Map<string, unknown>();
    /** These go once the copy that takes their place is safe. */
    private readonly outdated = new Set<string>();

    constructor(private readonly tab: number) {}

    get isSafe(): boolean {
        return this.isWhole && this.writing === 0;
    }

    private open(): UseStore {
        return (this.database ??= createStore("pathscope", "unsaved-work"));
    }

    private async read(earlierTab?: number): Promise<[string, Draft][]> {
        const [held, drafts] = await Promise.all([heldLocks(this.tab), entries<string, Draft>(this.open())]);
        const own = drafts.filter(([, draft]) => draft.tab === earlierTab);
        return own.length > 0
            ? own
            : drafts.filter(([, draft]) => draft.page === page && !held.includes(lockOf(draft.tab)));
    }

    /** Gives the app the copy that this tab had before a reload, and is then true; or else the abandoned ones. */
    async load(app: App, earlierTab?: number): Promise<boolean> {
        const drafts = await Promise.race([
            this.read(earlierTab).catch(() => []),
            new Promise<[]>((resolve) => setTimeout(() => resolve([]), PATIENCE_MILLISECONDS)),
        ]);
        for (const [name, draft] of drafts) {
            const file = new DatedFile(draft.scene, draft.written);
            app.folder.state.contents.set(name, file).set(noteOf(name), new DatedFile(draft.note));
            this.known.set(name, file);
        }
        return drafts.some(([, draft]) => draft.tab === earlierTab);
    }

    /** Passes on whatever the app has written or deleted since the last call. */
    follow(app: App): void {
        const files = app.folder.state.contents;
        const present = new Map([...files].filter(([name]) => name.endsWith(".yaml")));
        const changed: [string, Draft][] = [];
        for (const [name, file] of present) {
            const note = files.get(noteOf(name));
            if (file !== this.known.get(name) && file instanceof File && note instanceof File) {
                changed.push([name, { page, tab: this.tab, written: Date.now(), scene: file.data, note: note.data }]);
            }
        }
        const gone = [...this.known.keys()].filter((name) => !present.has(name));
        gone.forEach((name) => this.outdated.add(name));
        this.known = present;
        if (changed.length + gone.length > 0) {
            void this.write(app, changed);
        }
    }

    private async write(app: App, changed: [string, Draft][]): Promise<void> {
        this.writing++;
        try {
            if (changed.length > 0) {
                await setMany(changed, this.open());
                this.isWhole = true;
            }
            const outdated = [...this.outdated].filter((name) => !this.known.has(name));
            this.outdated.clear();
            await delMany(outdated, this.open());
        } catch (trouble) {
            if (changed.length > 0 && this.isWhole) {
                this.isWhole = false;
                const state =
                    trouble instanceof DOMException && trouble.name === "QuotaExceededError" ? "full" : "blocked";
                app.complain(
                    `The browser's storage is ${state}, so your changes would not survive a reload. ` +
                        "Save the scene to keep them.",
                );
            }
        } finally {
            this.writing--;
        }
    }
}
