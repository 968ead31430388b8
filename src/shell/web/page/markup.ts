// YAML's syntax as events, for shell/web/markup.c.

import { EVENT_ID, type Event, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";

import { type Address, type Imports, type Module, OutOfMemory } from "./module.js";

// As in formats/text/markup_parser.h.
const MARKS = {
    [EVENT_ID.SCALAR]: 0,
    [EVENT_ID.SEQUENCE]: 1,
    [EVENT_ID.MAPPING]: 2,
    [EVENT_ID.POP]: 3,
    [EVENT_ID.ALIAS]: 4,
};
const [PARSED, STOPPED, FAULTY] = [0, 1, 2];

// js-yaml holds all of a file's events at once, and too many would end the tab. Each value after the first
// needs one of these signs, so they are counted first. A scene that can be opened has far fewer.
const SIGN_OF_A_VALUE = /[,:[{]|[-?]\s/g;
const MOST_SIGNS = 4_000_000;
const MOST_CHARACTERS_REREAD = 50_000_000;

function hasTooManyValues(text: string): boolean {
    let count = 0;
    SIGN_OF_A_VALUE.lastIndex = 0;
    while (count <= MOST_SIGNS && SIGN_OF_A_VALUE.test(text)) {
        count++;
    }
    return count > MOST_SIGNS;
}

/**
 * libyaml lets a bracket or a quotation go on at any indentation, and js-yaml does not. Such a line's
 * indentation has no meaning, so it is given more. Each try reads the whole text, so their number is limited.
 */
function parseLeniently(given: string): { text: string; events: Event[] } {
    let text = given;
    for (let work = 0; ; work += text.length) {
        try {
            return { text, events: parseEvents(text, {}) };
        } catch (trouble) {
            const mark = trouble instanceof YAMLException && trouble.reason === "deficient indentation" && trouble.mark;
            if (!mark || mark.position >= text.length || work > MOST_CHARACTERS_REREAD) {
                throw trouble;
            }
            text = `${text.slice(0, mark.position)}        ${text.slice(mark.position)}`;
        }
    }
}

/** Gives the line of each offset. An offset that goes back, or is -1 for none, keeps the last line. */
function lineCounter(text: string): (offset: number) => number {
    let line = 1;
    let end = text.indexOf("\n");
    return (offset) => {
        for (; end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
            line++;
        }
        return line;
    };
}

function deliver(module: Module, reader: Address, text: string, events: Event[]): boolean {
    const lineAt = lineCounter(text);
    return events.every((event) => {
        if (event.type === EVENT_ID.DOCUMENT) {
            return true;
        }
        const isText = event.type === EVENT_ID.SCALAR;
        const isBlock = isText && event.style === SCALAR_STYLE.LITERAL_BLOCK;
        const anchor = "anchorStart" in event && event.anchorStart >= 0 ? event : undefined;
        // A block counts as being on the line of its |, which ends just before its text.
        const start = isText
            ? event.valueStart - Number(isBlock)
            : "start" in event
              ? event.start
              : anchor?.anchorStart;
        return module.lend(
            [
                isText ? getScalarValue(text, event) : undefined,
                anchor && text.slice(anchor.anchorStart, anchor.anchorEnd),
            ],
            (value, name) =>
                module.calls.takeMarkupEvent(reader, MARKS[event.type], lineAt(start ?? -1), value, name, isBlock),
        );
    });
}

export function markupImports(module: Module): Imports {
    return {
        parseMarkup(
            source: Address,
            size: number,
            reader: Address,
            problem: Address,
            problemSize: number,
            line: Address,
        ) {
            try {
                const given = module.text(source, size);
                if (hasTooManyValues(given)) {
                    throw new YAMLException("it has more values than a browser can hold");
                }
                const { text, events } = parseLeniently(given);
                return deliver(module, reader, text, events) ? PARSED : STOPPED;
            } catch (trouble) {
                if (trouble instanceof YAMLException) {
                    module.putText(problem, problemSize, trouble.reason);
                    module.numbers.setUint32(line, trouble.mark ? trouble.mark.line + 1 : 0, true);
                } else if (!(trouble instanceof RangeError || trouble instanceof OutOfMemory)) {
                    throw trouble;
                }
                return FAULTY;
            }
        },
    };
}
