// Drives the built page in a real browser, as a user would. PATHSCOPE_BROWSER chooses "chromium" or "firefox".

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const pagePath = process.env.PATHSCOPE_PAGE ?? join(root, "build/web/index.html");
export const pageAddress = pathToFileURL(pagePath).href;
export const isFirefox = process.env.PATHSCOPE_BROWSER === "firefox";
/** For a test that needs Chromium's own tools, such as made-up fingers. */
export const inChromium = { skip: isFirefox && "it needs Chromium's tools" };

const PATIENCE = Number(process.env.PATHSCOPE_TEST_PATIENCE ?? 90) * 1000;

function program(...names) {
    const places = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
    return places.find(existsSync) ?? assert.fail(`${names[0]} is not installed`);
}

/** Runs the desktop program. */
export function pathscope(...words) {
    const path = process.env.PATHSCOPE ?? join(root, "build/pathscope");
    return execFileSync(path, words, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 30 });
}

/** Waits until `check` gives something, and returns that. */
export async function eventually(what, check) {
    for (const began = Date.now(); Date.now() < began + PATIENCE; await pause(25)) {
        const found = await check();
        if (found) {
            return found;
        }
    }
    return assert.fail(`gave up waiting for ${await (what.call?.() ?? what)}`);
}

/** A static host on this computer, which notes what it is asked for. */
export async function serve(pages = { "/": readFileSync(pagePath) }) {
    const asked = [];
    const server = createServer((request, response) => {
        asked.push(request.url);
        response
            .writeHead(pages[request.url] ? 200 : 404, {
                "content-type": request.url.endsWith(".js") ? "text/javascript" : "text/html",
            })
            .end(pages[request.url]);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    server.unref();
    return { address: `http://127.0.0.1:${server.address().port}/`, asked };
}

function launch(downloads) {
    if (isFirefox) {
        return puppeteer.launch({
            browser: "firefox",
            executablePath: program("firefox-esr", "firefox"),
            extraPrefsFirefox: {
                "browser.download.folderList": 2,
                "browser.download.dir": downloads,
                "browser.download.alwaysOpenPanel": false,
                "dom.events.testing.asyncClipboard": true,
                "network.dns.disabled": true,
            },
        });
    }
    return puppeteer.launch({
        executablePath: program("chromium", "chromium-browser", "google-chrome"),
        downloadBehavior: { policy: "allow", downloadPath: downloads },
        args: [
            ...["--disable-gpu", "--disable-quic", "--disable-component-update"],
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            // Chromium's sandbox does not start for root.
            ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        ],
    });
}

export class Browser {
    async start() {
        this.folder = mkdtempSync(join(tmpdir(), "pathscope-web-"));
        this.downloads = mkdtempSync(join(this.folder, "downloads-"));
        this.browser = await launch(this.downloads);
        this.tabs = [];
        return this;
    }

    async stop() {
        await this.browser.close();
        rmSync(this.folder, { recursive: true });
    }

    /** `prepare` runs in the page before the page's own script. */
    async open(address = pageAddress, { prepare, ...viewport } = {}) {
        const tab = new Tab(this, await this.browser.newPage());
        this.tabs.push(tab);
        await tab.page.setViewport({ width: 1366, height: 768, ...viewport });
        if (prepare) {
            await tab.page.evaluateOnNewDocument(prepare);
        }
        if (!isFirefox) {
            const session = await this.browser.target().createCDPSession();
            await session.send("Browser.grantPermissions", {
                permissions: ["clipboardReadWrite", "clipboardSanitizedWrite"],
            });
        }
        await tab.page.goto(address.startsWith("#") ? pageAddress + address : address);
        await tab.ready();
        return tab;
    }

    /** Leaves nothing for the next test, and fails if any page's script did. */
    async tidy() {
        const tabs = this.tabs.splice(0);
        for (const tab of tabs.filter(({ page }) => !page.isClosed())) {
            await tab.page.evaluate(forgetWork);
            await tab.page.close();
        }
        assert.deepEqual(
            tabs.flatMap((tab) => tab.faults),
            [],
        );
    }

    write(name, content) {
        writeFileSync(join(this.folder, name), content);
        return join(this.folder, name);
    }

    /** Waits for the download, and returns its path. Firefox makes an empty file first. */
    async download(name) {
        const path = join(this.downloads, name);
        const isWhole = () => !readdirSync(this.downloads).some((other) => /\.(part|crdownload)$/.test(other));
        await eventually(
            () => `${name} among ${readdirSync(this.downloads)}`,
            () => existsSync(path) && readFileSync(path).length > 0 && isWhole(),
        );
        const kept = this.write(name, readFileSync(path));
        rmSync(path);
        return kept;
    }
}

/** One browser for all the tests in a file. */
export function useBrowser() {
    const browser = new Browser();
    before(() => browser.start());
    afterEach(() => browser.tidy());
    after(() => browser.stop());
    return browser;
}

/** A page keeps its work once more as it closes, so it is first stopped from writing. */
function forgetWork() {
    IDBObjectStore.prototype.put = function () {
        return this.count();
    };
    return new Promise((resolve, reject) => {
        const request = indexedDB.open("pathscope");
        request.onerror = reject;
        request.onupgradeneeded = () => request.transaction.abort();
        request.onsuccess = () => {
            const transaction = request.result.transaction("unsaved-work", "readwrite");
            transaction.objectStore("unsaved-work").clear();
            transaction.oncomplete = resolve;
        };
    }).then(
        () => undefined,
        () => undefined,
    );
}

export class Tab {
    constructor(browser, page) {
        this.browser = browser;
        this.page = page;
        this.faults = [];
        page.on("pageerror", (error) => this.faults.push(error.message));
        page.on("console", (line) => line.type() === "error" && this.faults.push(line.text()));
    }

    /** Controls move while the first runs are worked out, and a click could then miss. */
    async ready() {
        await eventually(
            () => this.words("notice"),
            () => this.page.evaluate(() => "pathscopeProbe" in window),
        );
        await this.settle();
    }

    /** Waits until the app has nothing left to do. */
    settle() {
        return eventually("the app to rest", async () => !(await this.state()).isBusy);
    }

    state() {
        return this.page.evaluate(() => pathscopeProbe.state);
    }

    async scene() {
        return (await this.page.evaluate(() => pathscopeProbe.bookmark())).text;
    }

    async step() {
        await this.settle();
        return (await this.page.evaluate(() => pathscopeProbe.bookmark())).step;
    }

    /** The text of a live region: "message", "caption" or "sentence". */
    words(id) {
        return this.page.evaluate((id) => document.getElementById(id).textContent, id);
    }

    says(pattern, id = "message") {
        return eventually(
            async () => `${pattern} in "${await this.words(id)}"`,
            async () => pattern.test(await this.words(id)),
        );
    }

    hasTitle(pattern) {
        return eventually(
            async () => `${pattern} in "${await this.page.title()}", with the message "${await this.words("message")}"`,
            async () => pattern.test(await this.page.title()),
        );
    }

    async hasScene(text, what) {
        await eventually(
            what,
            async () => (await this.scene()) === text || /: line \d/.test(await this.words("message")),
        );
        assert.equal(await this.scene(), text, `${what}: ${await this.words("message")}`);
    }

    async copy(text) {
        await this.page.mouse.click(1, 1);
        await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    }

    find(name) {
        return this.page.evaluate((name) => pathscopeProbe.findControl(name), name);
    }

    async click(...names) {
        for (const name of names) {
            const { x, y } = await eventually(`the control ${name}`, () => this.find(name));
            await this.page.mouse.click(x, y);
        }
    }

    async fillIn(name, text) {
        await this.click(name);
        await this.page.keyboard.type(`${text}\t`);
    }

    /** Such as "Control+s". */
    async press(keys) {
        const modifiers = keys.split("+");
        const key = modifiers.pop();
        for (const modifier of modifiers) {
            await this.page.keyboard.down(modifier);
        }
        await this.page.keyboard.press(key);
        for (const modifier of modifiers) {
            await this.page.keyboard.up(modifier);
        }
    }

    /** Drags across the middle of the map. */
    async draw(rise = 0, button = "left") {
        const { x, y } = await this.find("Map 1");
        await this.page.mouse.move(x - 60, y - rise);
        await this.page.mouse.down({ button });
        await this.page.mouse.move(x + 60, y - rise, { steps: 4 });
        await this.page.mouse.up({ button });
        await this.settle();
    }

    /** `files` has the content of each file by its name. */
    drop(files) {
        const packed = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
        return this.page.evaluate((packed) => {
            const dataTransfer = new DataTransfer();
            for (const [name, text] of packed) {
                dataTransfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
            }
            document.getElementById("screen").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }, packed);
    }

    async reload() {
        await this.page.reload();
        await this.ready();
    }
}
