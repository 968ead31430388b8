// Draws a character with the browser's fonts, for shell/web/glyphs.c.

import type { Address, Flag, Imports, Module } from "./module.js";

function pen(isBold: Flag, size: number, width = 1, height = 1): OffscreenCanvasRenderingContext2D {
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    if (!context) {
        throw new Error("the browser cannot draw text");
    }
    context.font = `${isBold ? 700 : 500} ${size}px sans-serif`;
    return context;
}

export function glyphImports(module: Module): Imports {
    return {
        measureGlyph: (character: number, isBold: Flag, size: number) =>
            pen(isBold, size).measureText(String.fromCodePoint(character)).width,

        drawGlyph(character: number, isBold: Flag, size: number, ink: Address) {
            const text = String.fromCodePoint(character);
            const measure = pen(isBold, size).measureText(text);
            const left = Math.floor(-measure.actualBoundingBoxLeft) - 1;
            const top = Math.floor(-measure.actualBoundingBoxAscent) - 1;
            const right = Math.max(left, Math.ceil(measure.actualBoundingBoxRight)) + 1;
            const bottom = Math.max(top, Math.ceil(measure.actualBoundingBoxDescent)) + 1;
            [left, top, right, bottom].forEach((side, index) => module.numbers.setInt32(ink + 4 * index, side, true));

            const context = pen(isBold, size, right - left, bottom - top);
            context.fillText(text, -left, -top);
            const pixels = context.getImageData(0, 0, right - left, bottom - top).data;
            return module.copyIn(Uint8Array.from(pixels.filter((_, at) => at % 4 === 3)));
        },
    };
}
