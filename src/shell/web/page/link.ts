// A bookmark as the fragment of a link: scene=NAME&data=PACKED&step=N&events=N&present&code=PACKED.
// The code is the name of a Python file, a line break, and its text. Any part may be left out.

import type { Bookmark } from "./app.js";
import { pack, TooLarge, unpack } from "./packing.js";
import type { Code } from "./python/shelf.js";

const MOST_MEGABYTES = 100;
const MOST_CODE_MEGABYTES = 1;
export const MOST_SCENE_BYTES = MOST_MEGABYTES * 2 ** 20;

export class BadLink extends Error {}

export function fragmentOf(bookmark: Bookmark): string {
    return [
        bookmark.name && `scene=${encodeURIComponent(bookmark.name).replaceAll("%2F", "/")}`,
        bookmark.step > 0 && `step=${bookmark.step}`,
        bookmark.step > 0 && bookmark.events >= 0 && `events=${bookmark.events}`,
        bookmark.isPresented && "present",
        bookmark.code && `code=${pack(new TextEncoder().encode(`${bookmark.code.name}\n${bookmark.code.text}`))}`,
        // This is last, so that a link that has been cut short always fails its checksum.
        bookmark.text && `data=${pack(bookmark.text)}`,
    ]
        .filter(Boolean)
        .join("&");
}

function wholeNumber(parts: URLSearchParams, key: string, usual: number): number {
    const text = parts.get(key);
    if (text !== null && !/^\d{1,15}$/.test(text)) {
        throw new BadLink(`In this link, ${key} must be a whole number.`);
    }
    return text === null ? usual : Number(text);
}

async function unpacked(what: string, data: string, megabytes: number): Promise<Uint8Array> {
    try {
        return await unpack(data, megabytes * 2 ** 20);
    } catch (trouble) {
        throw new BadLink(
            trouble instanceof TooLarge
                ? `The ${what} in this link unpacks to more than the limit of ${megabytes} MB.`
                : "This link is damaged, or has been cut short. Ask for it again, or for the scene's file.",
        );
    }
}

async function codeIn(data: string): Promise<Code> {
    const [name = "", ...lines] = new TextDecoder()
        .decode(await unpacked("code", data, MOST_CODE_MEGABYTES))
        .split("\n");
    return { name, text: lines.join("\n") };
}

/**
 * `own` is the fragment that a saved page holds. A link to that page can change its step, or name another
 * scene. The result is `undefined` if neither fragment asks for anything.
 */
export async function bookmarkOf(fragment: string, own = ""): Promise<Bookmark | undefined> {
    const asked = new URLSearchParams(fragment);
    const parts = new URLSearchParams(asked.has("scene") || asked.has("data") ? "" : own);
    if (asked.has("step")) {
        parts.delete("events");
    }
    asked.forEach((value, key) => parts.set(key, value));
    if (!["scene", "data", "step", "present", "code"].some((key) => parts.has(key))) {
        return undefined;
    }
    const [data, code] = [parts.get("data"), parts.get("code")];
    return {
        name: parts.get("scene") ?? "",
        step: wholeNumber(parts, "step", 0),
        events: wholeNumber(parts, "events", -1),
        isPresented: parts.has("present"),
        ...(data !== null && { text: await unpacked("scene", data, MOST_MEGABYTES) }),
        ...(code !== null && { code: await codeIn(code) }),
    };
}
