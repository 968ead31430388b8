// Pyodide as one plain script, which bundle.js puts into the file beside the page. It runs in the worker.

import { loadPyodide, type PyodideInterface } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import lock from "pyodide/pyodide-lock.json";

export type StartPyodide = (module: BufferSource, library: BufferSource) => Promise<PyodideInterface>;

const start: StartPyodide = (module, library) => {
    // Pyodide fetches its two files, and is given them from memory.
    self.fetch = (address) => {
        const isModule = address instanceof URL && address.pathname.endsWith(".wasm");
        return Promise.resolve(
            new Response(isModule ? module : library, { headers: { "content-type": "application/wasm" } }),
        );
    };
    return loadPyodide({
        createPyodideModule,
        indexURL: "file:///",
        lockFileContents: JSON.stringify({ info: lock.info, packages: {} }),
        env: { PYTHONHASHSEED: "0" },
    });
};

Object.assign(self, { startPyodide: start });
