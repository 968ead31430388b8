// Drawing, playing, the keyboard, the pointer and the screen.

import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";

import { eventually, inChromium, pageAddress, pagePath, root, serve, useBrowser } from "./support.js";

const browser = useBrowser();
const walls = (scene) =>
    scene
        .match(/^ +[.#]+$/gm)
        .join("")
        .split("#").length - 1;
const camera = (scene) => /camera: \{centre: \[(.*), (.*)\], zoom: (.*)\}/.exec(scene)?.slice(1).map(Number);

test("the page is under 4 MB, and has the licence of everything in it", () => {
    assert.ok(statSync(pagePath).size < 4e6);
    const licences = /<pre>([^<]*)<\/pre>/.exec(readFileSync(pagePath, "utf8"))[1];
    const packages = Object.keys(JSON.parse(readFileSync(`${root}/package.json`)).dependencies);
    for (const name of [...packages, "fonts-inter", "fonts-jetbrains-mono", "Open Font License", "wasi-libc"]) {
        assert.ok(licences.includes(name), name);
    }
});

test("from a static host, it asks for nothing but itself", async () => {
    const host = await serve();
    const tab = await browser.open(`${host.address}#scene=office&step=5`);
    await tab.press("End");
    await tab.hasTitle(/cost/);
    assert.deepEqual(host.asked, ["/"]);
});

test("a drag draws a wall, and the right button erases it", async () => {
    const tab = await browser.open();
    const before = walls(await tab.scene());
    await tab.draw(200);
    assert.ok(walls(await tab.scene()) >= before + 3);
    await tab.hasTitle(/unsaved/);
    await tab.draw(200, "right");
    assert.equal(walls(await tab.scene()), before);
});

test("it plays to the end, says each step, and then sleeps", async () => {
    const prepare = () => {
        window.wakings = 0;
        for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"]) {
            const real = window[name];
            window[name] = (...values) => (window.wakings++, real(...values));
        }
    };
    const tab = await browser.open(pageAddress, { prepare });
    await tab.press("ArrowRight");
    await tab.says(/^Expanded \(2, 5\)/, "sentence");
    await tab.page.keyboard.type("++++");
    await tab.click("Play");
    await tab.hasTitle(/A\*, cost 17/);
    await tab.says(/Found a path of cost 17/, "sentence");
    await tab.page.mouse.move(0, 0);
    await tab.settle();
    const wakings = await tab.page.evaluate(() => window.wakings);
    await pause(700);
    assert.ok(wakings > 0);
    assert.equal(await tab.page.evaluate(() => window.wakings), wakings);
});

test("a study runs without threads", async () => {
    const tab = await browser.open("#scene=lessons/passage");
    await tab.click("Run 50 seeds");
    await tab.settle();
    assert.ok(await tab.find("Back to this run"));
});

test("the browser keeps its own keys, and the app has others in their place", async () => {
    const tab = await browser.open();
    const isTaken = (init) =>
        tab.page.evaluate((init) => !dispatchEvent(new KeyboardEvent("keydown", { ...init, cancelable: true })), init);
    for (const key of ["r", "l", "+", "-", "0", "1", "v", "p"]) {
        assert.equal(await isTaken({ key, ctrlKey: true }), false, key);
    }
    for (const key of ["F5", "F11", "F12", "Tab"]) {
        assert.equal(await isTaken({ key }), false, key);
    }
    await tab.press("Shift+N");
    await tab.settle();
    assert.ok(await tab.find("Create"));
    await tab.press("Escape");
    await tab.draw(200);
    assert.ok(await isTaken({ key: "z", metaKey: true }));
    assert.equal((await tab.state()).isUnsaved, false);
    await tab.press("Shift+P");
    assert.ok((await tab.state()).isPresenting);
    assert.ok(await isTaken({ key: "F5" }));
});

test("what a browser cannot do is not offered, and the licences are", async () => {
    const tab = await browser.open();
    await tab.click("File");
    assert.equal(await tab.find("Load a plug-in…"), undefined);
    assert.equal(await tab.find("Quit"), undefined);
    await tab.click("Licences");
    assert.ok(await tab.page.evaluate(() => document.getElementById("licences").open));
});

test("the picture has a pixel for each of the screen's, at any density", inChromium, async () => {
    const tab = await browser.open();
    for (const [width, height, deviceScaleFactor] of [
        [1000, 700, 2],
        [1000, 700, 1.25],
        [820, 1180, 1],
    ]) {
        await tab.page.setViewport({ width, height, deviceScaleFactor });
        await tab.page.mouse.move(5, 5);
        const wanted = [width * deviceScaleFactor, height * deviceScaleFactor].join();
        const size = () => tab.page.$eval("canvas", (canvas) => [canvas.width, canvas.height].join());
        await eventually(wanted, async () => (await size()) === wanted);
        await tab.click("Step");
    }
    assert.equal(await tab.step(), 3);
});

test("a wheel zooms; on a touchpad, two fingers slide the map and a pinch zooms it", async () => {
    const tab = await browser.open();
    const { x, y } = await tab.find("Map 1");
    const scroll = async (init) => {
        const send = (canvas, init) => canvas.dispatchEvent(new WheelEvent("wheel", init));
        await tab.page.$eval("canvas", send, { clientX: x, clientY: y, ...init });
        return camera(await tab.scene());
    };
    const [left, , zoom] = await scroll({ deltaY: -3, deltaMode: 1 });
    assert.ok(Math.abs(zoom - 1.25) < 1e-9);
    const slid = await scroll({ deltaX: 57, deltaY: 2 });
    assert.ok(slid[0] > left + 0.5 && Math.abs(slid[2] - zoom) < 1e-9);
    assert.ok(Math.abs((await scroll({ deltaY: -100 * Math.log(1.5), ctrlKey: true }))[2] - 1.5 * zoom) < 1e-6);
});

test("one finger taps, draws and scrolls a list; two zoom and draw nothing", inChromium, async () => {
    const tab = await browser.open(pageAddress, { hasTouch: true });
    const session = await tab.page.createCDPSession();
    const gesture = async (...moments) => {
        for (const [index, touchPoints] of moments.entries()) {
            await session.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints });
            await pause(index ? 0 : 120);
        }
        await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
        await tab.settle();
    };
    await gesture([await tab.find("Step")]);
    assert.equal(await tab.step(), 1);

    const { x, y } = await tab.find("Map 1");
    const before = walls(await tab.scene());
    await gesture(
        ...[40, 60, 80].map((half) => [
            { x: x - half, y, id: 1 },
            { x: x + half, y, id: 2 },
        ]),
    );
    assert.ok(Math.abs(camera(await tab.scene())[2] - 2) < 0.01);
    assert.equal(walls(await tab.scene()), before);
    await gesture(...[-150, -100, 0, 100].map((offset) => [{ x: x + offset, y }]));
    assert.ok(walls(await tab.scene()) > before);

    const row = await tab.find("PRM");
    await gesture(...[0, 20, 60].map((rise) => [{ x: row.x, y: row.y - rise }]));
    const rise = row.y - (await tab.find("PRM")).y;
    assert.ok(Math.abs(rise - 60) < 2, `it rose by ${rise}`);
    await tab.hasTitle(/A\*/);
});
