// Links, and pages with a scene inside.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { eventually, serve, useBrowser } from "./support.js";

const browser = useBrowser();
const linkTo = (scene) => `#data=${gzipSync(scene).toString("base64url")}`;
const HOSTILE = "</title></script><img src=x onerror=document.title=1> $& {{script}}";

test("a shared link opens the scene at its step and view, and the host never sees it", async () => {
    const host = await serve();
    const tab = await browser.open(`${host.address}#scene=office`);
    await tab.draw();
    await tab.page.keyboard.type("zz");
    await tab.click("Step", "Step", "Step");
    await tab.press("Shift+ArrowRight");
    await tab.click("Share");
    await tab.says(/^Copied a link/);
    const link = await tab.page.evaluate(() => navigator.clipboard.readText());
    const [scene, sentence] = [await tab.scene(), await tab.words("sentence")];
    assert.match(scene, /camera:/);

    const other = await browser.open(link);
    assert.equal(await other.step(), 4);
    assert.equal(await other.scene(), scene);
    assert.equal(await other.words("sentence"), sentence);
    assert.deepEqual(host.asked, ["/", "/"]);
});

test("a link names a lesson, a step and presenting; a new link asks about unsaved work", async () => {
    const tab = await browser.open("#scene=lessons/romania&step=3&present");
    assert.equal(await tab.step(), 3);
    assert.ok((await tab.state()).isPresenting);
    await tab.says(/\w+/, "caption");
    await tab.page.evaluate(() => (location.hash = "scene=trap"));
    await tab.hasTitle(/^The trap/);
    await tab.draw(150);
    await tab.page.evaluate(() => (location.hash = "scene=cave&step=7"));
    await tab.click("Don't save");
    assert.equal(await tab.step(), 7);
});

test("a bad link gets a message that names the cause", async () => {
    const tab = await browser.open();
    const good = linkTo(await tab.scene());
    const changed = good.slice(0, 100) + (good[100] === "A" ? "B" : "A") + good.slice(101);
    for (const [link, message] of [
        [good.slice(0, -8), /damaged, or has been cut short/],
        ["#scene=trap&step=many", /step must be a whole number/],
        [changed, /damaged/],
        [linkTo(Buffer.alloc(101 * 2 ** 20)), /more than the limit of 100 MB/],
        ["#data=%3Cb%3E", /damaged/],
        ["#scene=/.state/pathscope", /no bundled scene of that name \(first-search, /],
        [linkTo("pathscope: 1\nmap: /.state/other.yaml\n"), /cannot be opened: .*file/],
        [linkTo(`pathscope: 1\nstart: [${"1,".repeat(5e6)}1]\n`), /more values than a browser can hold/],
        [linkTo(`pathscope: 1\nstart: ${"[".repeat(1e5)}`), /cannot be opened: line 2/],
    ]) {
        await tab.press("Escape");
        await tab.says(/^$/);
        await tab.page.evaluate((link) => (location.hash = link), link);
        await tab.says(message);
        await tab.hasTitle(/^A first search/);
    }
});

test("a scene that is too large for a link says so, and goes into a page", async () => {
    const tab = await browser.open();
    await tab.drop({ "noise.pbm": Buffer.concat([Buffer.from("P4 800 800\n"), randomBytes(80_000)]) });
    await tab.hasTitle(/^noise/);
    await tab.click("Share");
    await tab.says(/too large for a link.*Save as a web page/);
    await tab.click("File", "Save as a web page");
    const scene = await tab.scene();
    const saved = await browser.open(pathToFileURL(await browser.download("noise.html")).href);
    assert.equal(await saved.scene(), scene);
});

test("a saved page opens at its step in a frame, and its title stays text", async () => {
    const plain = await browser.open();
    const scene = (await plain.scene()).replace('"A first search"', () => JSON.stringify(HOSTILE));
    const tab = await browser.open(`${linkTo(scene)}&step=9`);
    assert.ok((await tab.page.title()).startsWith(HOSTILE));
    await tab.click("File", "Save as a web page");
    await tab.says(/^Saved .*\.html/);
    const page = readFileSync(await browser.download(/^Saved (.*\.html)/.exec(await tab.words("message"))[1]));

    const slides = '<link rel="icon" href="data:,"><iframe src="/page.html#present" width="960" height="540"></iframe>';
    const host = await serve({ "/": slides, "/page.html": page });
    await tab.page.goto(host.address);
    const frame = await (await tab.page.waitForSelector("iframe")).contentFrame();
    await eventually("step 9", () => frame.evaluate(() => window.pathscopeProbe?.bookmark().step === 9));
    assert.ok((await frame.title()).startsWith(HOSTILE));
    assert.deepEqual(await frame.evaluate(() => [pathscopeProbe.state.isPresenting, document.images.length]), [
        true,
        0,
    ]);
    assert.deepEqual(host.asked, ["/", "/page.html"]);
});
