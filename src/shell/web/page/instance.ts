// Starts a copy of the module, for the page or for its worker.

import { ConsoleStdout, File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";

import { type Folder, STATE_HOME } from "./folder.js";
import { markupImports } from "./markup.js";
import type { Exports, Imports, Module } from "./module.js";

/** The page and the worker each need only some of the imports. Calling any other is a trap. */
export async function instantiate(
    module: Module,
    compiled: WebAssembly.Module,
    folder: Folder,
    own: Imports,
): Promise<void> {
    const log = ConsoleStdout.lineBuffered((line) => console.warn(line));
    const files = [new OpenFile(new File([])), log, log, folder.root];
    const wasi = new WASI([], [`XDG_STATE_HOME=/${STATE_HOME}`], files, { debug: false });
    const page: Imports = {
        seconds: () => performance.now() / 1000,
        ...folder.imports(module),
        ...markupImports(module),
        ...own,
    };
    for (const { name } of WebAssembly.Module.imports(compiled)) {
        page[name] ??= () => {
            throw new Error(`${name} cannot be called here`);
        };
    }
    const instance = await WebAssembly.instantiate(compiled, { wasi_snapshot_preview1: wasi.wasiImport, page });
    module.calls = instance.exports as unknown as Exports;
    wasi.initialize({ exports: module.calls });
}
