// The panel beside the map in which a planner is written. Only its Run button, or a file that the user opens, runs code.

import type { App } from "../app.js";
import { download } from "../downloads.js";
import { canvas, editor as parts } from "../elements.js";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.js";
import { type Code, shelfIsSafe, shelve, shelved, withFreeName } from "./shelf.js";
import { SourceView } from "./source-view.js";

/** In the order of `enum plugin_phase`. */
const PHASES = ["none", "loading", "refused", "unused", "running", "ended", "faulty"] as const;

export interface Plugin extends Code {
    edition: number;
    phase: number;
    error: string;
    line: number;
    printed: string;
}

export interface ShownCode extends Code {
    isFromOthers: boolean;
}

const WORDS: Record<(typeof PHASES)[number], string> = {
    none: "Press Run, or Ctrl+Enter.",
    loading: "Starting Python…",
    refused: "",
    unused: "Another planner is chosen. Press Run to go back to this one.",
    running: "Running…",
    ended: "It has run. Press Play or Step to watch it.",
    faulty: "",
};

export class Editor {
    private view: SourceView | undefined;
    private name = "";
    private isFromOthers = false;
    private isKept = true;
    /** The latest plug-in that the editor knows of, and whether it is the text that is shown. */
    private edition = 0;
    private isCurrent = false;
    private choices: Code[] = [];

    /** `before` is what the editor showed when the page was reloaded. */
    constructor(
        private readonly app: App,
        before?: ShownCode,
    ) {
        parts.run.addEventListener("click", () => this.run());
        parts.save.addEventListener("click", () => download(this.name, this.view?.text ?? ""));
        parts.close.addEventListener("click", () => this.setOpen(false));
        parts.files.addEventListener("change", () => this.choose(this.choices[parts.files.selectedIndex]));
        addEventListener("beforeunload", (event) => shelfIsSafe() || event.preventDefault());
        app.servers.showEditor = () => this.open();
        app.showCode = (code) => this.show(withFreeName(code), true);
        app.followers.push(() => this.follow());
        if (before) {
            this.show(before, before.isFromOthers);
        }
    }

    shown(): ShownCode | undefined {
        return parts.panel.hidden
            ? undefined
            : { name: this.name, text: this.view?.text ?? "", isFromOthers: this.isFromOthers };
    }

    private setOpen(isOpen: boolean): void {
        parts.panel.hidden = !isOpen;
        if (!isOpen) {
            canvas.focus();
        }
    }

    private open(): void {
        if (!this.view) {
            const [name, text] = [...shelved()][0] ?? [FIRST_EXAMPLE.name, FIRST_EXAMPLE.text];
            this.show({ name, text });
        }
        this.setOpen(true);
        this.follow();
    }

    private listFiles(): void {
        const own = new Map([[this.name, this.view?.text ?? ""], ...shelved()]);
        const groups = {
            "Your files": Object.fromEntries([...own].map(([name, text]) => [name, { name, text }])),
            ...EXAMPLES,
        };
        this.choices = Object.values(groups).flatMap((group) => Object.values(group));
        parts.files.replaceChildren(
            ...Object.entries(groups).map(([label, group]) => {
                const element = Object.assign(document.createElement("optgroup"), { label });
                element.append(...Object.keys(group).map((text) => new Option(text)));
                return element;
            }),
        );
    }

    private choose(code: Code | undefined): void {
        if (code) {
            this.show(withFreeName(code));
        }
    }

    private show(code: Code, isFromOthers = false): void {
        this.setOpen(true);
        this.view ??= new SourceView(
            parts.source,
            () => this.run(),
            () => this.keep(),
        );
        this.view.show(code.text);
        this.name = code.name;
        this.isFromOthers = isFromOthers;
        this.isCurrent = false;
        this.listFiles();
        this.follow();
    }

    private keep(): void {
        const code = { name: this.name, text: this.view?.text ?? "" };
        this.isKept = shelve(code);
        this.choices[0] = code;
        this.isCurrent = false;
        // The view must not be changed while it reports an edit.
        queueMicrotask(() => this.follow());
    }

    private run(): void {
        const text = new TextEncoder().encode(this.view?.text);
        this.isFromOthers = false;
        this.isCurrent = true;
        this.edition = this.app.plugin.edition + 1;
        this.app.act((calls, tab) =>
            this.app.module.lend([this.name, text], (name, bytes) => calls.openPlugin(tab, name, bytes, text.length)),
        );
    }

    private words(plugin: Plugin): string {
        if (this.isFromOthers) {
            return "This code came with the link or the page. Read it first: it runs only when you press Run.";
        }
        const words = this.isCurrent ? plugin.error || WORDS[PHASES[plugin.phase] ?? "none"] : WORDS.none;
        return this.isKept ? words : `${words} The browser will not keep this file, so download it before you leave.`;
    }

    private follow(): void {
        const { plugin } = this.app;
        if (plugin.edition > this.edition) {
            // A file has been dropped or picked.
            this.edition = plugin.edition;
            this.show(withFreeName(plugin));
            this.isCurrent = true;
        }
        if (parts.panel.hidden) {
            return;
        }
        const [words, printed] = [this.words(plugin), this.isCurrent ? plugin.printed : ""];
        if (parts.status.textContent !== words || parts.printed.textContent !== printed) {
            parts.status.textContent = words;
            parts.printed.textContent = printed;
        }
        parts.status.classList.toggle("warning", this.isFromOthers || !this.isKept || words === plugin.error);
        this.view?.light(this.isCurrent ? plugin.line : 0);
    }
}
