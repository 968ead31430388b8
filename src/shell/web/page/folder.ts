// The files that the module sees, which are in memory. The user's files and the app's outputs share one
// folder, and the copies of unsaved work are in a hidden folder within it.

import { Directory, File, PreopenDirectory, type wasi } from "@bjorn3/browser_wasi_shim";

import type { Address, Imports, Module } from "./module.js";
import { joined } from "./packing.js";

/** Where the app is told to keep its state. It adds a folder of its own name. */
export const STATE_HOME = ".state";

export class DatedFile extends File {
    constructor(
        bytes: Uint8Array,
        readonly written = Date.now(),
    ) {
        super([]);
        this.data = bytes;
    }

    /** WASI has no time zones, so the app is given the local time as if it were UTC. */
    override stat(): wasi.Filestat {
        const local = this.written - new Date(this.written).getTimezoneOffset() * 60_000;
        return Object.assign(super.stat(), { mtim: BigInt(local) * 1_000_000n });
    }
}

export class Folder {
    readonly state = new Directory([]);
    readonly root = new PreopenDirectory("/", new Map([[STATE_HOME, new Directory([["pathscope", this.state]])]]));
    private readonly files = this.root.dir.contents;
    private readonly opened = new Map<string, File>();
    private readonly unfinished = new Map<number, Uint8Array[]>();
    private lastNumber = 0;

    /**
     * Earlier maps are forgotten, so that a YAML file never finds some other map's image. Scenes stay,
     * since a lesson is read again when it is restarted.
     */
    open(files: Map<string, Uint8Array>): void {
        for (const name of this.opened.keys()) {
            if (!/\.ya?ml$/i.test(name)) {
                this.opened.delete(name);
                this.files.delete(name);
            }
        }
        for (const [name, bytes] of files) {
            const file = new DatedFile(bytes);
            this.opened.set(name, file);
            this.files.set(name, file);
        }
    }

    /** Takes away the files that the app has written since the last call. */
    takeWritten(): Map<string, Uint8Array> {
        const written = new Map<string, Uint8Array>();
        for (const [name, file] of this.files) {
            if (file instanceof File && file !== this.opened.get(name)) {
                written.set(name, file.data);
                if (this.opened.has(name)) {
                    this.opened.set(name, file);
                } else {
                    this.files.delete(name);
                }
            }
        }
        return written;
    }

    private keep(path: string, bytes: Uint8Array): boolean {
        const parts = path.split("/").filter((part) => part !== "" && part !== ".");
        const name = parts.pop();
        const folder = parts.reduce<unknown>(
            (outer, part) => (outer instanceof Directory ? outer.contents.get(part) : undefined),
            this.root.dir,
        );
        if (name === undefined || !(folder instanceof Directory)) {
            return false;
        }
        folder.contents.set(name, new DatedFile(bytes));
        return true;
    }

    /** For platform/web/output.c. WASI's own writing copies the whole file each time that it grows. */
    imports(module: Module): Imports {
        const unlessFull = (work: () => boolean): boolean => {
            try {
                return work();
            } catch (trouble) {
                if (trouble instanceof RangeError) {
                    return false;
                }
                throw trouble;
            }
        };
        return {
            beginFile: () => (this.unfinished.set(++this.lastNumber, []), this.lastNumber),
            appendToFile: (number: number, bytes: Address, size: number) =>
                unlessFull(() => this.unfinished.get(number)?.push(module.bytes(bytes, size).slice()) !== undefined),
            keepFile: (number: number, path: Address) =>
                unlessFull(() => this.keep(module.text(path), joined(this.unfinished.get(number) ?? []))),
            dropFile: (number: number) => this.unfinished.delete(number),
        };
    }
}
