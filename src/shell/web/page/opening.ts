// Opens the user's files: from the picker, by dropping, or from the clipboard.

import type { App } from "./app.js";
import { isInEditor, licences, picker } from "./elements.js";

const MOST_BYTES = 2 ** 30;

/** A ROS map, a scene or a scenario names the map that comes with it. */
function namesAnother(file: File): boolean {
    return /\.(ya?ml|scen)$/i.test(file.name);
}

/** The app's own folders are hidden ones. */
function nameOf(file: File): string {
    return file.name.replace(/^\.+/, "") || "file";
}

async function contentOf(file: File): Promise<[string, Uint8Array]> {
    try {
        return [nameOf(file), new Uint8Array(await file.arrayBuffer())];
    } catch (trouble) {
        throw new Error(`${file.name}: the browser cannot read it. If it is a folder, open the files in it.`, {
            cause: trouble,
        });
    }
}

async function openFiles(app: App, files: File[]): Promise<void> {
    const leaders = files.some(namesAnother) ? files.filter(namesAnother) : files;
    const [first] = leaders;
    if (!first) {
        return;
    }
    if (leaders.length > 1) {
        app.complain(
            `That is ${leaders.length} maps or scenes. Open one at a time, together with any file that it names.`,
        );
        return;
    }
    if (files.reduce((size, file) => size + file.size, 0) > MOST_BYTES) {
        app.complain(`${first.name}: it is over the browser's limit of 1 GB; use the desktop program.`);
        return;
    }
    try {
        app.folder.open(new Map(await Promise.all(files.map(contentOf))));
    } catch (trouble) {
        app.complain((trouble as Error).message);
        return;
    }
    app.actOn(nameOf(first), (calls, tab, name) => calls.drop(tab, name));
}

function paste(app: App, text: string): void {
    app.actOn(text, (calls, tab, address) => calls.paste(tab, address));
}

/** Cells that are copied from a spreadsheet come with a picture of themselves, and the text is what is meant. */
function take(app: App, data: DataTransfer): void {
    const files = [...data.files];
    const text = data.getData("text/plain");
    const isCells = /[\t\n]/.test(text.trim()) && files.every((file) => file.name === "image.png");
    if (files.length > 0 && !isCells) {
        void openFiles(app, files);
    } else {
        paste(app, text);
    }
}

async function askForClipboard(app: App): Promise<void> {
    try {
        paste(app, await navigator.clipboard.readText());
    } catch {
        app.complain("The browser did not let Pathscope read the clipboard. Press Ctrl+V instead, or Cmd+V on a Mac.");
    }
}

export function listenForFiles(app: App): void {
    app.servers.chooseFiles = () => picker.click();
    app.servers.paste = () => void askForClipboard(app);
    picker.addEventListener("change", () => {
        const files = [...(picker.files ?? [])];
        // Otherwise choosing the same file again would be no change.
        picker.value = "";
        void openFiles(app, files);
    });
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener(
        "drop",
        (event) => {
            if (event.dataTransfer && (event.dataTransfer.files.length > 0 || !isInEditor(event))) {
                event.preventDefault();
                take(app, event.dataTransfer);
            }
        },
        true,
    );
    addEventListener("paste", (event) => {
        if (isInEditor(event)) {
            return;
        }
        event.preventDefault();
        if (event.clipboardData && !licences.open) {
            take(app, event.clipboardData);
        }
    });
}
