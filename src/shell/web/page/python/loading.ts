// Makes a worker that has Python in it. Python's file is only asked for when the first worker is wanted.

import { packedWorker } from "../elements.js";
import { unpack } from "../packing.js";
import { type PackedPython, PYTHON_FILE, type ToWorker } from "./messages.js";

declare global {
    interface Window {
        pathscopePython?: PackedPython;
    }
}

type Parts = Record<keyof PackedPython | "worker", Uint8Array<ArrayBuffer>>;

function loadScript(): Promise<PackedPython | undefined> {
    return new Promise((resolve) => {
        const script = document.createElement("script");
        script.src = PYTHON_FILE;
        script.onload = script.onerror = () => {
            script.remove();
            resolve(window.pathscopePython);
            delete window.pathscopePython;
        };
        document.head.append(script);
    });
}

async function loadParts(): Promise<Parts> {
    const packed = await loadScript();
    if (!packed) {
        throw new Error(
            `Python is in the file ${PYTHON_FILE}, which is missing; put it in the same folder as this page`,
        );
    }
    return {
        script: await unpack(packed.script, Infinity),
        module: await unpack(packed.module, Infinity),
        library: await unpack(packed.library, Infinity),
        worker: await unpack(packedWorker.text, Infinity),
    };
}

let parts: Parts | undefined;

export async function makeWorker(compiled: WebAssembly.Module): Promise<Worker> {
    parts ??= await loadParts();
    const { script, module, library } = parts;
    // A page on a disk cannot start a module as a worker. Pyodide refuses any other kind, which it knows by
    // importScripts, because it could not import its parts there. Here they are already in the script.
    const source = new Blob(["self.importScripts = undefined;", script, parts.worker], { type: "text/javascript" });
    const address = URL.createObjectURL(source);
    const worker = new Worker(address);
    worker.addEventListener("message", () => URL.revokeObjectURL(address), { once: true });
    worker.postMessage({ kind: "start", compiled, module, library } satisfies ToWorker);
    return worker;
}
