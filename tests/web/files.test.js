// Opening files, and downloading scenes and recordings.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { unzipSync } from "fflate";

import { inChromium, pathscope, useBrowser } from "./support.js";

const browser = useBrowser();
const MAZE = "#######\n#A   B#\n# ### #\n#     #\n#######\n";
const ROS = {
    "room.pgm": "P2 3 2 255\n254 0 254\n254 254 254\n",
    "room.yaml":
        "image: maps/room.pgm\nresolution: 0.05\norigin: [1, 2, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n",
};

function ffmpeg(program, ...words) {
    return execFileSync(program, ["-v", "error", ...words], { maxBuffer: 2 ** 28 });
}

/** The mean difference of the last frame from a picture, where 255 is the most. */
function differenceAtEnd(film, picture) {
    const pixels = (path) => ffmpeg("ffmpeg", "-i", path, "-f", "rawvideo", "-pix_fmt", "rgb24", "-");
    const wanted = pixels(picture);
    const last = pixels(film).subarray(-wanted.length);
    return last.reduce((sum, value, at) => sum + Math.abs(value - wanted[at]), 0) / wanted.length;
}

async function record(tab, format, name) {
    await tab.click("Record", "Format", format);
    await tab.fillIn("Pixels", "480 x 320");
    if (await tab.find("Seconds")) {
        await tab.fillIn("Seconds", "1");
    }
    await tab.click((await tab.find("Record the run…")) ? "Record the run…" : "Save this step…");
    await tab.page.keyboard.type(`${name}\n`);
}

test("a dropped maze opens and is solved", async () => {
    const tab = await browser.open();
    await tab.drop({ "迷路 é.txt": MAZE });
    await tab.hasTitle(/^迷路 é - /);
    await tab.press("End");
    await tab.hasTitle(/cost 4/);
});

test("a ROS map opens with its image, and never with an earlier map's", async () => {
    const tab = await browser.open();
    await tab.drop(ROS);
    await tab.hasTitle(/^room - /);
    assert.match(await tab.scene(), /resolution: 0.05[^]*\n +\.#\.\n +\.\.\.\n/);
    await tab.drop({ "room.yaml": ROS["room.yaml"] });
    await tab.says(/^room.yaml: line 1: its image .* open the two together/);
});

test("a bad file, a plug-in and several maps are refused, and the work stays", async () => {
    const tab = await browser.open();
    await tab.draw(200);
    const work = await tab.scene();
    for (const [files, message] of [
        [{ "ragged.csv": "0,0,0\n0,1\n" }, /^ragged.csv: line 2/],
        [{ "cut.yaml": "pathscope: 1\nstart: [1,\n" }, /^cut.yaml: line 2: this is not valid YAML/],
        [{ "mine.so": "\x7fELF\x02\x01" }, /^mine.so: .*(program|plug-in)/],
        [{ "a.txt": MAZE, "b.txt": MAZE }, /2 maps or scenes/],
    ]) {
        await tab.drop(files);
        await tab.says(message);
    }
    assert.equal(await tab.scene(), work);
});

test("the picker opens a file, and the same dialog has the examples", inChromium, async () => {
    const tab = await browser.open();
    await tab.press("Control+o");
    const [chooser] = await Promise.all([tab.page.waitForFileChooser(), tab.click("Choose a file…")]);
    await chooser.accept([browser.write("picked.txt", MAZE)]);
    await tab.hasTitle(/^picked - /);
    await tab.press("Control+o");
    await tab.click("romania");
    await tab.hasTitle(/Romania/);
});

test("a maze opens from the clipboard", async () => {
    const tab = await browser.open();
    await tab.copy(MAZE);
    await tab.press("Control+v");
    await tab.hasTitle(/^pasted - /);
});

test("a saved scene is a download that the desktop opens, each time that it is saved", async () => {
    const tab = await browser.open();
    await tab.draw(200);
    await tab.click("Save");
    await tab.page.keyboard.type("mine é\n");
    assert.equal(readFileSync(await browser.download("mine é.yaml"), "utf8"), await tab.scene());
    await tab.draw(-100);
    await tab.press("Control+s");
    const path = await browser.download("mine é.yaml");
    assert.equal(readFileSync(path, "utf8"), await tab.scene());
    assert.equal((await tab.state()).isUnsaved, false);
    await tab.press("End");
    await tab.hasTitle(new RegExp(`cost ${JSON.parse(pathscope("plan", path, "--json")).cost} `));
});

test("a scene that was opened from a file is saved as a download too", async () => {
    const tab = await browser.open();
    await tab.drop({ "old.yaml": (await tab.scene()).replace("A first search", "Old") });
    await tab.hasTitle(/^Old - /);
    await tab.draw(200);
    await tab.press("Control+s");
    assert.equal(readFileSync(await browser.download("old.yaml"), "utf8"), await tab.scene());
});

test("a ROS map's two files come as one ZIP file", async () => {
    const tab = await browser.open();
    await tab.click("File", "Export the map for ROS…");
    await tab.page.keyboard.type("lab\n");
    const files = unzipSync(readFileSync(await browser.download("lab.zip")));
    assert.deepEqual(Object.keys(files).sort(), ["lab.pgm", "lab.yaml"]);
    await tab.says(/lab.zip/);
});

test("a run is recorded in each medium, and ends on the picture that the desktop draws", async () => {
    const tab = await browser.open();
    const desktop = browser.write("desktop.png", "");
    pathscope("record", "first-search", "--size", "480x320", "-o", desktop);
    await tab.press("End");
    for (const [format, name, most] of [
        ["PNG", "a.png", 1],
        ["GIF", "a.gif", 1.5],
        ["WebM", "a.webm", 6],
    ]) {
        await record(tab, format, "a");
        const path = await browser.download(name);
        assert.ok(differenceAtEnd(path, desktop) < most, `${name}: ${differenceAtEnd(path, desktop)}`);
        if (format !== "PNG") {
            const seconds = ffmpeg("ffprobe", "-show_entries", "format=duration", "-of", "csv=p=0", path);
            assert.ok(Math.abs(Number(seconds) - 1) < 0.06, `${name}: ${seconds}`);
        }
    }
    await record(tab, "SVG", "a");
    assert.match(readFileSync(await browser.download("a.svg"), "utf8"), /<svg[^]*Inter[^]*A first search[^]*<\/svg>/);
    await record(tab, "Frames", "a");
    assert.equal(Object.keys(unzipSync(readFileSync(await browser.download("a.zip")))).length, 30);
});

test("a browser with no encoder for MP4 says what to record instead", async () => {
    const prepare = () => window.VideoEncoder && (VideoEncoder.isConfigSupported = async () => ({ supported: false }));
    const tab = await browser.open("#", { prepare });
    await record(tab, "MP4", "a");
    await tab.says(/a.mp4.*cannot encode H.264.*WebM or a GIF/);
});
