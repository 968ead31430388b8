// The WebAssembly module: the calls that go each way, and its memory. Each call is described where the
// C code declares it, under FOR_PAGE or FROM_PAGE.

/** A place in the module's memory. 0 is C's NULL. */
export type Address = number;
/** C's `bool`, as it comes out of the module. */
export type Flag = 0 | 1;

export interface Exports {
    memory: WebAssembly.Memory;
    allocate(size: number): Address;
    release(bytes: Address): void;

    openTab(hasCommandKey: boolean, isDark: boolean, hasNoMotion: boolean, trouble: Address): Address;
    resize(tab: Address, width: number, height: number, density: number): Flag;
    update(tab: Address, now: number): void;
    report(tab: Address): void;
    tell(tab: Address, text: Address, isError: boolean): void;
    setPresenting(tab: Address, isOn: boolean): void;
    makeBookmark(tab: Address): Flag;
    openBookmark(tab: Address, name: Address, text: Address, size: number, step: number, events: number): void;
    recover(tab: Address, step: number, events: number): void;
    keepWork(tab: Address): void;

    move(tab: Address, x: number, y: number): void;
    leave(tab: Address): void;
    button(tab: Address, x: number, y: number, button: number, isDown: boolean): void;
    wheel(tab: Address, notches: number, x: number, y: number, pinch: number): void;
    pointsAtList(tab: Address): Flag;
    key(tab: Address, name: Address, place: number, withCtrl: boolean, withShift: boolean): Flag;
    type(tab: Address, text: Address): void;
    paste(tab: Address, text: Address): void;
    drop(tab: Address, path: Address): void;

    takeMarkupEvent(
        reader: Address,
        mark: number,
        line: number,
        text: Address,
        anchor: Address,
        isBlock: boolean,
    ): Flag;

    openPlugin(tab: Address, name: Address, text: Address, size: number): void;
    reportPlugin(tab: Address): void;
    serveJob(job: Address, size: number): void;
    hearPython(python: Address, message: Address, size: number, isQuestion: boolean): Flag;

    findControl(tab: Address, name: Address, pixel: Address): Flag;
    plan(file: Address, planner: Address, trace: Address, error: Address): number;
}

/** Some of the functions that the module imports, by name. */
export type Imports = Record<string, (...values: never[]) => unknown>;

/** The size of a `struct error`. */
export const ERROR_SIZE = 1024;

export class OutOfMemory extends Error {
    constructor(readonly size: number) {
        super("there is not enough memory");
    }
}

type Lent = string | Uint8Array | undefined;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class Module {
    /** Set once the module has been instantiated. */
    calls!: Exports;

    /** A view that lasts only until the next call, since the memory may then have grown. */
    bytes(address: Address, size: number): Uint8Array<ArrayBuffer> {
        return new Uint8Array(this.calls.memory.buffer, address, size);
    }

    get numbers(): DataView {
        return new DataView(this.calls.memory.buffer);
    }

    /** Without a size, the text ends at a zero byte. */
    text(address: Address, size?: number): string {
        const rest = new Uint8Array(this.calls.memory.buffer, address);
        return decoder.decode(rest.subarray(0, size ?? rest.indexOf(0)));
    }

    /** Writes into a buffer of C's, cutting the text to fit. */
    putText(address: Address, size: number, text: string): void {
        const buffer = this.bytes(address, size);
        buffer[encoder.encodeInto(text, buffer.subarray(0, size - 1)).written] = 0;
    }

    /** A copy with a zero byte after it, which C must free; or 0 if there is no room. */
    copyIn(bytes: Uint8Array): Address {
        const address = this.calls.allocate(bytes.length + 1);
        if (address) {
            const copy = this.bytes(address, bytes.length + 1);
            copy.set(bytes);
            copy[bytes.length] = 0;
        }
        return address;
    }

    /** Gives `use` the address of a copy of each value, or 0 for `undefined`, and then frees the copies. */
    lend<T extends Lent[], R>(values: [...T], use: (...addresses: { [K in keyof T]: Address }) => R): R {
        const addresses: Address[] = [];
        try {
            for (const value of values as Lent[]) {
                const bytes = typeof value === "string" ? encoder.encode(value) : value;
                const address = bytes ? this.copyIn(bytes) : 0;
                if (bytes && !address) {
                    throw new OutOfMemory(bytes.length);
                }
                addresses.push(address);
            }
            return use(...(addresses as { [K in keyof T]: Address }));
        } finally {
            addresses.forEach((address) => this.calls.release(address));
        }
    }
}
