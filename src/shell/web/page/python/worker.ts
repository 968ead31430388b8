// The worker: a second copy of the module, with Python beside it. It does one job at a time.

import { Folder } from "../folder.js";
import { instantiate } from "../instance.js";
import { type Address, Module } from "../module.js";
import { joined } from "../packing.js";
import { Interpreter } from "./interpreter.js";
import type { FromWorker, ToWorker } from "./messages.js";
import type { StartPyodide } from "./pyodide.js";

declare const startPyodide: StartPyodide;

const MILLISECONDS_BETWEEN_POSTS = 30;

const module = new Module();
let interpreter: Interpreter | undefined;
let waiting: Uint8Array[] = [];
let posted = 0;

function post(message: FromWorker, transfer: Transferable[] = []): void {
    self.postMessage(message, { transfer });
}

function postBytes(): void {
    const bytes = joined(waiting);
    waiting = [];
    posted = performance.now();
    post({ kind: "bytes", bytes }, [bytes.buffer]);
}

function postIfDue(): void {
    if (performance.now() > posted + MILLISECONDS_BETWEEN_POSTS) {
        postBytes();
    }
}

async function start(message: ToWorker & { kind: "start" }): Promise<void> {
    interpreter = new Interpreter(await startPyodide(message.module, message.library), module, postIfDue);
    await instantiate(module, message.compiled, new Folder(), {
        ...interpreter.imports(),
        sendToPage: (bytes: Address, size: number) => {
            waiting.push(module.bytes(bytes, size).slice());
            postIfDue();
        },
    });
    post({ kind: "ready" });
}

async function serve(message: ToWorker): Promise<void> {
    if (message.kind === "start") {
        return start(message);
    }
    module.lend([message.job], (job) => module.calls.serveJob(job, message.job.length));
    postBytes();
    post({ kind: "done", isSpent: interpreter?.isBroken ?? true });
}

self.onmessage = (event: MessageEvent<ToWorker>) => {
    serve(event.data).catch((trouble: unknown) => post({ kind: "failed", cause: String(trouble) }));
};
