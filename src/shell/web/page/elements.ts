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
export const packedModule = element("module", HTMLScriptElement);
export const ownScene = element("scene", HTMLScriptElement);
