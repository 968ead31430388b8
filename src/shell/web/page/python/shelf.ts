// The files that the user has edited in the page, kept in the browser's storage as they are typed.

const PREFIX = "pathscope-code:";

export interface Code {
    name: string;
    text: string;
}

/** Storage may be blocked or full, so this tab also remembers them itself. */
const edited = new Map<string, string>();

export function shelved(): Map<string, string> {
    try {
        const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
        const stored = keys.sort().map((key) => [key.slice(PREFIX.length), localStorage.getItem(key) ?? ""] as const);
        return new Map([...stored, ...edited]);
    } catch {
        return new Map(edited);
    }
}

/** False if the browser would not keep it. An empty text takes the file off the shelf. */
export function shelve({ name, text }: Code): boolean {
    try {
        edited.delete(name);
        if (text.trim()) {
            localStorage.setItem(PREFIX + name, text);
        } else {
            localStorage.removeItem(PREFIX + name);
        }
        return true;
    } catch {
        edited.set(name, text);
        return false;
    }
}

export function shelfIsSafe(): boolean {
    return edited.size === 0;
}

/** Gives the code a name under which editing it cannot overwrite another file of the user's. */
export function withFreeName({ name, text }: Code): Code {
    const files = shelved();
    const stem =
        name
            .replace(/\.py$/i, "")
            .replace(/[^\p{L}\p{N}_ .-]/gu, "_")
            .slice(0, 60) || "planner";
    for (let number = 1; ; number++) {
        const free = `${stem}${number > 1 ? `_${number}` : ""}.py`;
        if ((files.get(free) ?? text) === text) {
            return { name: free, text };
        }
    }
}
