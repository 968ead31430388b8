// Bytes as text that is safe in a link or a page: gzip, and then base64 with the alphabet for URLs.

import { gzipSync } from "fflate";

export class TooLarge extends Error {}

export function pack(bytes: Uint8Array): string {
    const packed = gzipSync(bytes, { mtime: 0, level: bytes.length < 1 << 20 ? 9 : 3 });
    const pieces: string[] = [];
    for (let at = 0; at < packed.length; at += 0x4000) {
        pieces.push(String.fromCharCode(...packed.subarray(at, at + 0x4000)));
    }
    return btoa(pieces.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The browser's own gzip checks the checksum, and can be stopped as soon as the limit is passed. */
export async function unpack(text: string, limit: number): Promise<Uint8Array<ArrayBuffer>> {
    const letters = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Uint8Array(letters.length);
    for (let at = 0; at < letters.length; at++) {
        packed[at] = letters.charCodeAt(at);
    }
    // A small piece at a time, since one piece is unpacked whole, to a thousand times its size.
    let given = 0;
    const source = new ReadableStream<BufferSource>({
        pull: (stream) =>
            given < packed.length ? stream.enqueue(packed.subarray(given, (given += 0x8000))) : stream.close(),
    });
    const reader = source.pipeThrough(new DecompressionStream("gzip")).getReader();
    const pieces: Uint8Array[] = [];
    let size = 0;
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        size += piece.value.length;
        if (size > limit) {
            await reader.cancel();
            throw new TooLarge();
        }
        pieces.push(piece.value);
    }
    return joined(pieces);
}

export function joined(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
    const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
    let at = 0;
    for (const piece of pieces) {
        whole.set(piece, at);
        at += piece.length;
    }
    return whole;
}
