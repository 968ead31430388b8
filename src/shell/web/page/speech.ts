// Puts the app's words where a screen reader finds them: the tab's title, and the live regions.

import { spoken } from "./elements.js";
import type { Address, Flag, Imports, Module } from "./module.js";

/** While a run plays, a sentence is given this long to be read out. */
const READING_MILLISECONDS = 4000;

function say(region: HTMLElement, text: string): void {
    if (region.textContent !== text) {
        region.textContent = text;
    }
}

export function speechImports(module: Module): Imports {
    let lastSaid = -Infinity;
    return {
        takeWords(title: Address, message: Address, caption: Address, sentence: Address, isPassing: Flag) {
            if (document.title !== module.text(title)) {
                document.title = module.text(title);
            }
            say(spoken.message, module.text(message));
            say(spoken.caption, module.text(caption));
            if (!isPassing || performance.now() > lastSaid + READING_MILLISECONDS) {
                lastSaid = performance.now();
                say(spoken.sentence, module.text(sentence));
            }
        },
    };
}
