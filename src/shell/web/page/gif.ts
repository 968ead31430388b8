// Packs a GIF's frames, for shell/web/gif.c.

import { GIFEncoder } from "gifenc";

import type { Address, Flag, Imports, Module } from "./module.js";

const KEEP_THE_LAST_FRAME = 1;

export function gifImports(module: Module): Imports {
    return {
        packGifFrame(
            indices: Address,
            width: number,
            height: number,
            table: Address,
            tableCount: number,
            hundredths: number,
            isFirst: Flag,
            size: Address,
        ) {
            const encoder = GIFEncoder({ auto: false });
            if (isFirst) {
                encoder.writeHeader();
            }
            encoder.writeFrame(module.bytes(indices, width * height), width, height, {
                first: isFirst === 1,
                palette: Array.from({ length: tableCount }, (_, index) => [...module.bytes(table + 3 * index, 3)]),
                colorDepth: Math.max(2, Math.ceil(Math.log2(tableCount))),
                delay: 10 * hundredths,
                transparent: !isFirst,
                dispose: KEEP_THE_LAST_FRAME,
            });
            const packed = encoder.bytesView();
            module.numbers.setUint32(size, packed.length, true);
            return module.copyIn(packed);
        },
    };
}
