// The page's side of platform/worker.h. Python takes seconds to start, so one worker does the jobs in turn.

import type { Address, Imports, Module } from "../module.js";
import { makeWorker } from "./loading.js";
import type { FromWorker, ToWorker } from "./messages.js";

// In the order of `enum worker_state`.
const [RUNNING, BUSY, ENDED] = [0, 1, 2];
/** A job that is no longer wanted may go on for this long, since ending it means starting Python again. */
const GRACE_MILLISECONDS = 2000;

interface Job {
    bytes: Uint8Array;
    arrived: Uint8Array[];
    hasNews: boolean;
    /** How it ended, once it has. */
    end?: string;
}

export class Jobs {
    private readonly jobs = new Map<number, Job>();
    private lastNumber = 0;
    private waiting: Job[] = [];
    private current: Job | undefined;
    private worker: Worker | undefined;
    private stage: "none" | "starting" | "ready" = "none";
    private grace = 0;

    constructor(private readonly compiled: WebAssembly.Module) {}

    private async startWorker(): Promise<void> {
        this.stage = "starting";
        try {
            this.worker = await makeWorker(this.compiled);
            this.worker.onmessage = (event: MessageEvent<FromWorker>) => this.hear(event.data);
            this.worker.onerror = (event) =>
                this.hear({ kind: "failed", cause: event.message || "the browser refused it" });
        } catch (trouble) {
            this.hear({ kind: "failed", cause: (trouble as Error).message });
        }
    }

    private endWorker(): void {
        this.worker?.terminate();
        this.worker = undefined;
        this.stage = "none";
    }

    private endCurrent(how: string): void {
        clearTimeout(this.grace);
        if (this.current) {
            this.current.end = how;
        }
        this.current = undefined;
    }

    private next(): void {
        if (this.stage === "none" && this.waiting.length > 0) {
            void this.startWorker();
        } else if (this.stage === "ready" && !this.current) {
            this.current = this.waiting.shift();
            if (this.current) {
                this.worker?.postMessage({ kind: "job", job: this.current.bytes } satisfies ToWorker);
            }
        }
    }

    private hear(message: FromWorker): void {
        if (message.kind === "bytes") {
            this.current?.arrived.push(message.bytes);
            Object.assign(this.current ?? {}, { hasNews: true });
            return;
        }
        if (message.kind === "failed" && this.stage === "starting") {
            this.waiting.splice(0).forEach((job) => (job.end = `cannot be run: ${message.cause}`));
        }
        this.endCurrent(message.kind === "failed" ? `crashed (${message.cause})` : "ended");
        if (message.kind === "ready") {
            this.stage = "ready";
        } else if (message.kind === "failed" || message.isSpent) {
            this.endWorker();
        }
        this.next();
    }

    private stop(job: Job | undefined): void {
        this.waiting = this.waiting.filter((other) => other !== job);
        if (job && job === this.current) {
            this.grace = window.setTimeout(() => this.hear({ kind: "done", isSpent: true }), GRACE_MILLISECONDS);
        }
    }

    private stateOf(job: Job): number {
        if (job.end !== undefined) {
            return ENDED;
        }
        const isBusy = job.hasNews || job !== this.current;
        job.hasNews = false;
        return isBusy ? BUSY : RUNNING;
    }

    imports(module: Module): Imports {
        return {
            startJob: (bytes: Address, size: number) => {
                const job = { bytes: module.bytes(bytes, size).slice(), arrived: [], hasNews: true };
                this.jobs.set(++this.lastNumber, job);
                this.waiting.push(job);
                this.next();
                return this.lastNumber;
            },
            sizeOfJobsBytes: (number: number) =>
                this.jobs.get(number)?.arrived.reduce((size, piece) => size + piece.length, 0),
            readJob: (number: number, bytes: Address, how: Address, howSize: number) => {
                const job = this.jobs.get(number);
                for (const piece of job?.arrived.splice(0) ?? []) {
                    module.bytes(bytes, piece.length).set(piece);
                    bytes += piece.length;
                }
                module.putText(how, howSize, job?.end ?? "");
                return job ? this.stateOf(job) : ENDED;
            },
            stopJob: (number: number) => {
                this.stop(this.jobs.get(number));
                this.jobs.delete(number);
            },
        };
    }
}
