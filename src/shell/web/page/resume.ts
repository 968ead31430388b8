// Brings a reloaded tab back to where it was, and guards work against the closing of the tab.

import type { App, Bookmark } from "./app.js";
import { bookmarkOf, fragmentOf } from "./link.js";
import type { Editor, ShownCode } from "./python/editor.js";
import type { Store } from "./store.js";

const KEY = "pathscope";
/** A larger scene would delay leaving the page, and would not fit in the tab's own storage. */
const MOST_SCENE_BYTES = 8 * 2 ** 20;

export interface LastVisit {
    tab: number;
    fragment: string;
    editor?: ShownCode | undefined;
}

/** It is given only once, so that a scene that stops the app cannot do so at every reload. */
export function takeLastVisit(): LastVisit | undefined {
    try {
        const text = sessionStorage.getItem(KEY);
        sessionStorage.removeItem(KEY);
        const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
        return text && navigation?.type === "reload" ? (JSON.parse(text) as LastVisit) : undefined;
    } catch {
        return undefined;
    }
}

function noteVisit(visit: LastVisit): void {
    try {
        sessionStorage.setItem(KEY, JSON.stringify(visit));
    } catch {
        // Only the place is lost. Unsaved work is the store's concern.
    }
}

/** False if there is nothing to come back to. */
export async function resume(app: App, visit: LastVisit | undefined, hasOwnDraft: boolean): Promise<boolean> {
    const bookmark = await bookmarkOf(visit?.fragment ?? "").catch(() => undefined);
    if (hasOwnDraft) {
        app.act((calls, tab) => {
            calls.recover(tab, bookmark?.step ?? 0, bookmark?.events ?? -1);
            calls.setPresenting(tab, bookmark?.isPresented ?? false);
        });
    } else if (bookmark) {
        app.open(bookmark);
    }
    return hasOwnDraft || bookmark !== undefined;
}

function placeOf(app: App): Bookmark | undefined {
    const bookmark = app.bookmark();
    if (bookmark && bookmark.text.length > MOST_SCENE_BYTES) {
        return app.state.isUnsaved ? { ...bookmark, name: "", text: undefined } : undefined;
    }
    return bookmark;
}

export function guardWork(app: App, store: Store, editor: Editor, tab: number): void {
    const keep = (): void => app.act((calls, address) => calls.keepWork(address));
    noteVisit({ tab, fragment: "" });
    app.followers.push(() => store.follow(app));
    document.addEventListener("visibilitychange", keep);
    addEventListener("pagehide", () => {
        const place = placeOf(app);
        noteVisit({ tab, fragment: place ? fragmentOf({ ...place, code: undefined }) : "", editor: editor.shown() });
    });
    // The browser then asks the user whether to leave.
    addEventListener("beforeunload", (event) => {
        keep();
        if (app.state.isRecording || (app.state.isUnsaved && !store.isSafe)) {
            event.preventDefault();
        }
    });
}
