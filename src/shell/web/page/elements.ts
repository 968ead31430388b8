// The parts of index.html that the code uses.

function element<T extends HTMLElement>(id: string, kind: new () => T): T {
    const found = document.getElementById(id);
    if (!(found instanceof kind)) {
        throw new Error(`the page has no ${id}`);
    }
    return found;
}

/** The page as it was loaded, from which a copy can be saved. */
export const original = document.documentElement.cloneNode(true) as HTMLElement;

export const canvas = element("screen", HTMLCanvasElement);
export const typing = element("typing", HTMLTextAreaElement);
export const picker = element("picker", HTMLInputElement);
export const licences = element("licences", HTMLDialogElement);
export const notice = element("notice", HTMLParagraphElement);
export const spoken = {
    message: element("message", HTMLParagraphElement),
    caption: element("caption", HTMLParagraphElement),
    sentence: element("sentence", HTMLParagraphElement),
};
export const editor = {
    panel: element("editor", HTMLElement),
    files: element("files", HTMLSelectElement),
    run: element("run", HTMLButtonElement),
    save: element("save", HTMLButtonElement),
    close: element("close", HTMLButtonElement),
    source: element("source", HTMLDivElement),
    status: element("status", HTMLParagraphElement),
    printed: element("printed", HTMLPreElement),
};
export const packedWorker = element("worker", HTMLScriptElement);
export const packedModule = element("module", HTMLScriptElement);
export const ownScene = element("scene", HTMLScriptElement);

export function isInEditor(event: Event): boolean {
    return event.composedPath().includes(editor.panel);
}
