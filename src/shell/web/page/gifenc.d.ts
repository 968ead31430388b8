// The part of gifenc that gif.ts uses. The package has no types of its own.
declare module "gifenc" {
    interface FrameOptions {
        first: boolean;
        palette: number[][];
        colorDepth: number;
        delay: number;
        transparent: boolean;
        dispose: number;
    }

    export function GIFEncoder(options: { auto: false }): {
        writeHeader(): void;
        writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
        bytesView(): Uint8Array;
    };
}
