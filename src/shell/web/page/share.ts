// Shares the scene as a link or as a copy of the page, and opens what was shared.

import type { App } from "./app.js";
import { download } from "./downloads.js";
import { original, ownScene } from "./elements.js";
import { BadLink, bookmarkOf, fragmentOf, MOST_SCENE_BYTES } from "./link.js";

/** Every browser opens a link of this many characters. */
const LONGEST_LINK = 64_000;
const NO_MEMORY = "The browser has not enough memory for that. Your work is as it was.";

/** Outside https, and in some frames, only the old way of copying is allowed. */
async function copy(text: string): Promise<boolean> {
    try {
        await navigator.clipboard.writeText(text);
        return true;
    } catch {
        const fill = (event: ClipboardEvent): void => {
            event.clipboardData?.setData("text/plain", text);
            event.preventDefault();
        };
        addEventListener("copy", fill);
        const isCopied = document.execCommand("copy");
        removeEventListener("copy", fill);
        return isCopied;
    }
}

async function copyLink(app: App): Promise<void> {
    const bookmark = app.bookmark();
    if (!bookmark) {
        app.complain(NO_MEMORY);
        return;
    }
    const link = `${location.href.replace(/#.*/, "")}#${fragmentOf(bookmark)}`;
    if (link.length > LONGEST_LINK) {
        const [length, most] = [link.length, LONGEST_LINK].map((count) => count.toLocaleString("en"));
        app.complain(
            `This scene is too large for a link: it needs ${length} characters, and the limit is ${most}. ` +
                "Use File > Save as a web page, or send the scene's file.",
        );
    } else if (!(await copy(link))) {
        history.replaceState(null, "", link);
        app.complain(
            "The browser did not let Pathscope use the clipboard. The link is in the address bar; copy it from there.",
        );
    } else if (location.protocol === "file:") {
        app.tell(
            "Copied a link to this scene and step. It works only on this computer, because the page is a file here. " +
                "To give the scene to others, use File > Save as a web page.",
        );
    } else {
        app.tell("Copied a link to this scene and step. The scene is in the link itself, and is sent to no server.");
    }
}

function savePage(app: App): void {
    const bookmark = app.bookmark();
    if (!bookmark || bookmark.text.length > MOST_SCENE_BYTES) {
        app.complain(bookmark ? "This scene is too large to go inside a page. Save it as a scene instead." : NO_MEMORY);
        return;
    }
    const page = original.cloneNode(true) as HTMLElement;
    // A fragment has no "<", so it cannot end its element. The title is escaped when the page becomes text.
    page.querySelector(`#${ownScene.id}`)?.replaceChildren(fragmentOf(bookmark));
    page.querySelector("title")?.replaceChildren(`${bookmark.title} - Pathscope`);
    const name = `${bookmark.title.replace(/[/\\:*?"<>|%#\s]/g, "-").replace(/^[.-]+/, "") || "scene"}.html`;
    download(name, `<!doctype html>\n${page.outerHTML}\n`);
    app.tell(`Saved ${name}, which holds Pathscope and this scene.`);
}

/** Opens what the page's address asks for, or else the scene that was saved in the page. */
export async function openShared(app: App): Promise<void> {
    try {
        const bookmark = await bookmarkOf(location.hash.slice(1), ownScene.text.trim());
        if (bookmark) {
            app.open(bookmark);
        }
    } catch (trouble) {
        if (!(trouble instanceof BadLink)) {
            throw trouble;
        }
        app.complain(trouble.message);
    }
}

export function offerSharing(app: App): void {
    app.servers.copyLink = () => void copyLink(app);
    app.servers.savePage = () => savePage(app);
    addEventListener("hashchange", () => void openShared(app));
}
