// What passes between the page, its worker, and the file beside the page that holds Python.

/** The file that holds Pyodide. It is a script, since a page on a disk may load nothing else. */
export const PYTHON_FILE = "pathscope-python.js";

/** That script sets `window.pathscopePython` to this. Each part is packed as in packing.ts. */
export interface PackedPython {
    script: string;
    module: string;
    library: string;
}

export type ToWorker =
    | { kind: "start"; compiled: WebAssembly.Module; module: Uint8Array<ArrayBuffer>; library: Uint8Array<ArrayBuffer> }
    | { kind: "job"; job: Uint8Array };

export type FromWorker =
    | { kind: "ready" }
    /** The job is getting on. The bytes may be none. */
    | { kind: "bytes"; bytes: Uint8Array }
    /** With `isSpent`, the worker can do no other job. */
    | { kind: "done"; isSpent: boolean }
    | { kind: "failed"; cause: string };
