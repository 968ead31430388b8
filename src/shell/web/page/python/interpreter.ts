// The worker's side of platform/python.h.

import type { PyodideInterface } from "pyodide";
import type { PyBuffer, PyCallable } from "pyodide/ffi";

import type { Address, Imports, Module } from "../module.js";

// In the order of `enum python_news`.
const [HEARD, STUCK, OVERDUE, ENDED] = [0, 1, 2, 3];
const SIGINT = 2;
const NOTHING = new Uint8Array();

export class Interpreter {
    /** After a fault of Pyodide's own, it cannot be used again. */
    isBroken = false;
    private doJob: PyCallable | undefined;
    private answer = NOTHING;
    /** Of the job that is running: when it is stuck, in milliseconds. */
    private deadline = Infinity;
    private news = HEARD;

    constructor(
        private readonly pyodide: PyodideInterface,
        private readonly module: Module,
        private readonly onProgress: () => void,
    ) {
        // Pyodide reads this now and then, as if another thread might have asked for a signal. A page on a
        // disk can share no memory with a thread, so the reading itself looks at the clock.
        let reads = 0;
        const get = (): number => (++reads % 64 === 0 && this.isStuck() ? SIGINT : 0);
        pyodide.setInterruptBuffer(Object.defineProperty({}, 0, { get, set: () => undefined }) as Uint8Array);
        pyodide.setStdin({ stdin: () => null });
    }

    private isStuck(): boolean {
        if (performance.now() < this.deadline) {
            return false;
        }
        // It needs time to say where it was. If it goes on after that, it is asked again.
        this.deadline = performance.now() + 1000;
        this.news ||= STUCK;
        return true;
    }

    private run(python: Address, patience: number, longest: number): void {
        const end = performance.now() + 1000 * longest;
        let isOver = false;
        const hear = (message: Uint8Array, isQuestion: boolean): Uint8Array | undefined => {
            const now = performance.now();
            this.news ||= now > end ? OVERDUE : HEARD;
            if (isOver || this.news === OVERDUE) {
                return undefined;
            }
            this.deadline = now + 1000 * patience;
            this.onProgress();
            const { calls } = this.module;
            isOver = !this.module.lend([message], (bytes) =>
                calls.hearPython(python, bytes, message.length, isQuestion),
            );
            return !isQuestion ? NOTHING : isOver ? undefined : this.answer;
        };
        if (!this.doJob) {
            const source = new TextDecoder().decode(hear(new TextEncoder().encode("Mpage"), true));
            this.doJob = this.pyodide.runPython(`${source}\ndo_job`, { filename: "<pathscope page>" }) as PyCallable;
        }
        this.deadline = performance.now() + 1000 * patience;
        this.doJob((message: PyBuffer, isQuestion: boolean) => hear(message.toJs() as Uint8Array, isQuestion));
        if (!isOver && this.news === HEARD) {
            throw new Error("the job did not say how it ended");
        }
    }

    imports(): Imports {
        return {
            takeAnswer: (bytes: Address, size: number) => {
                this.answer = this.module.bytes(bytes, size).slice();
            },
            runPython: (python: Address, patience: number, longest: number, how: Address, howSize: number) => {
                this.news = HEARD;
                try {
                    this.run(python, patience, longest);
                } catch (trouble) {
                    this.isBroken = true;
                    this.news ||= ENDED;
                    this.module.putText(how, howSize, `crashed (${String(trouble).trim().split("\n").pop()})`);
                }
                this.deadline = Infinity;
                return this.news;
            },
        };
    }
}
