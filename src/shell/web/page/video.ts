// Makes MP4 and WebM files with the browser's encoder, for shell/web/video.c.

import {
    BufferTarget,
    getFirstEncodableVideoCodec,
    Mp4OutputFormat,
    Output,
    type VideoCodec,
    VideoSample,
    VideoSampleSource,
    WebMOutputFormat,
} from "mediabunny";

import { download } from "./downloads.js";
import type { Address, Flag, Imports, Module } from "./module.js";

/** Thin lines and small text need more than a camera's pictures do. */
const BITS_PER_PIXEL = 0.2;
const MOST_FRAMES_WAITING = 3;

function causeOf(trouble: unknown): string {
    return trouble instanceof Error ? trouble.message : String(trouble);
}

class Video {
    failure: string | undefined;
    waiting = 0;
    private readonly output: Output<Mp4OutputFormat | WebMOutputFormat, BufferTarget>;
    private source: VideoSampleSource | undefined;
    private queue: Promise<void> = Promise.resolve();
    private frames = 0;
    // Encoders need even sizes, so an odd row or column is cropped.
    private readonly size: { width: number; height: number };

    constructor(
        isMp4: boolean,
        readonly width: number,
        readonly height: number,
        private readonly fps: number,
    ) {
        this.size = { width: width - (width % 2), height: height - (height % 2) };
        this.output = new Output({
            format: isMp4 ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat(),
            target: new BufferTarget(),
        });
        if (typeof VideoEncoder === "undefined") {
            this.failure = isSecureContext
                ? "this browser has no video encoder; record a GIF instead"
                : "a browser encodes video only for a page that comes from a disk or by https; record a GIF instead";
        }
        this.later(() => this.start(isMp4));
    }

    private async start(isMp4: boolean): Promise<void> {
        const bitrate = Math.round(Math.max(1e6, this.width * this.height * this.fps * BITS_PER_PIXEL));
        const codecs: VideoCodec[] = isMp4 ? ["avc"] : ["vp9", "vp8"];
        const codec = await getFirstEncodableVideoCodec(codecs, { ...this.size, bitrate });
        if (!codec) {
            const [name, other] = isMp4 ? ["H.264", "WebM"] : ["VP9", "MP4"];
            this.failure = `this browser cannot encode ${name} at that size; record ${other} or a GIF instead`;
            return;
        }
        this.source = new VideoSampleSource({ codec, bitrate });
        this.output.addVideoTrack(this.source, { frameRate: this.fps });
        await this.output.start();
    }

    private later(work: () => Promise<void>): void {
        this.waiting++;
        this.queue = this.queue
            .then(() => (this.failure === undefined ? work() : undefined))
            .catch(
                (trouble: unknown) => void (this.failure = `the browser's video encoder failed: ${causeOf(trouble)}`),
            )
            .finally(() => this.waiting--);
    }

    add(pixels: Uint8Array, frames: number): void {
        const { width, height } = this.size;
        const cropped = new Uint8Array(4 * width * height);
        for (let y = 0; y < height; y++) {
            cropped.set(pixels.subarray(4 * y * this.width, 4 * (y * this.width + width)), 4 * y * width);
        }
        this.later(async () => {
            for (let left = frames; left > 0; left--) {
                const time = { timestamp: this.frames++ / this.fps, duration: 1 / this.fps };
                const sample = new VideoSample(cropped, {
                    format: "BGRX",
                    codedWidth: width,
                    codedHeight: height,
                    ...time,
                });
                await this.source?.add(sample).finally(() => sample.close());
            }
        });
    }

    /** The file, unless there has been a failure. */
    async finish(): Promise<ArrayBuffer | null> {
        this.later(() => this.output.finalize());
        await this.queue;
        return this.failure === undefined ? this.output.target.buffer : null;
    }

    drop(): void {
        this.failure ??= "it was cancelled";
        this.queue.then(() => this.output.cancel()).catch(() => undefined);
    }
}

export function videoImports(module: Module, complain: (text: string) => void): Imports {
    let video: Video | undefined;
    return {
        beginVideo(isMp4: Flag, width: number, height: number, fps: number) {
            video = new Video(isMp4 === 1, width, height, fps);
        },
        addToVideo: (pixels: Address, frames: number) =>
            video?.add(module.bytes(pixels, 4 * video.width * video.height), frames),
        videoIsBusy: () => (video?.waiting ?? 0) > MOST_FRAMES_WAITING,
        videoHasFailed(cause: Address, size: number) {
            if (video?.failure !== undefined) {
                module.putText(cause, size, video.failure);
            }
            return video?.failure !== undefined;
        },
        finishVideo(path: Address) {
            const [finished, name] = [video, module.text(path)];
            video = undefined;
            void finished?.finish().then((file) => {
                if (file) {
                    download(name, file);
                } else {
                    complain(`${name} was not saved after all: ${finished.failure ?? "it is empty"}`);
                }
            });
        },
        dropVideo() {
            video?.drop();
            video = undefined;
        },
    };
}
