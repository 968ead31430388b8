// The page reads what the desktop reads, and its runs have the desktop's events, to the last bit.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";

import { pathscope, root, useBrowser } from "./support.js";

const browser = useBrowser();
const scenesIn = (folder) => readdirSync(join(root, folder)).filter((name) => name.endsWith(".yaml"));
const bundled = [
    ...scenesIn("maps").map((name) => basename(name, ".yaml")),
    ...scenesIn("maps/lessons").map((name) => `lessons/${basename(name, ".yaml")}`),
];

/** A Posthoc trace has each number with all of its digits. */
async function assertSameEvents(tab, scene, planner) {
    const inPage = tab.page.evaluate(
        async (scene, planner) => {
            const { trace } = pathscopeProbe.plan(scene, planner, "run.trace.json");
            return [...new Uint8Array(await crypto.subtle.digest("SHA-256", trace))];
        },
        scene,
        planner,
    );
    const path = browser.write("run.trace.json", "");
    await new Promise(setImmediate);
    pathscope("plan", scene, "-p", planner, "--trace", path);
    const onDesktop = createHash("sha256").update(readFileSync(path)).digest();
    assert.deepEqual(Buffer.from(await inPage), onDesktop, `${scene} with ${planner}`);
}

test("every planner of every bundled scene and lesson gives the desktop's events", async () => {
    const tab = await browser.open();
    assert.ok(bundled.length >= 38);
    for (const scene of bundled) {
        const saved = browser.write("saved.yaml", "");
        pathscope("export", scene, "-o", saved);
        const planners = /^planners:\n((?: {2}- .*\n)+)/m.exec(readFileSync(saved, "utf8"))[1].match(/".*"/g);
        for (const planner of planners) {
            await assertSameEvents(tab, scene, JSON.parse(planner));
        }
    }
});

test("a scene of each saved version, and YAML in other styles, reads as on the desktop", async () => {
    const tab = await browser.open();
    const scenes = scenesIn("tests/scenes").map((name) => readFileSync(join(root, "tests/scenes", name), "utf8"));
    const grid = "grid: |\n  ....\n  .#..\n";
    scenes.push(
        `\uFEFF--- # A comment\r\npathscope: 1\r\ntitle: 'It''s é'\r\n${grid.replaceAll("\n", "\r\n")}---\r\n`,
        `pathscope: 1\nstart: &corner\n- 0\n- 0\ngoal: *corner\ntitle: >\n  Two\n  lines\n${grid}`,
        `pathscope: 1\nstart: [\n0, 1\n]\ntitle: "One\nline \\u00e9"\n${grid}`,
        '{"pathscope":1,"title":"JSON","start":[2,5],"map":"first-search"}',
    );
    for (const [index, text] of scenes.entries()) {
        const saved = browser.write("saved.yaml", "");
        pathscope("export", browser.write("given.yaml", text), "-o", saved);
        await tab.drop({ "given.yaml": text });
        await tab.hasScene(readFileSync(saved, "utf8"), `scene ${index}`);
    }
});

test("a mistake in a scene gets the desktop's message, with its line", async () => {
    const tab = await browser.open();
    for (const text of [
        "pathscope: 1\n\ngrid: |\n  ....\n  .x?.\n",
        "pathscope: 1\ngrid: |\n  ....\n\nseed:\nmoves: 4\n",
        "pathscope: 1\ngrid: |\n  ....\nplanners:\n  - astar\n  - astar:nothing=1\n",
        "pathscope: 1\ngrid: |\n  ....\ngoal: *nowhere\n",
        "pathscope: 1\ngrid: |\n  ....\n---\nseed: 2\n",
    ]) {
        let wanted = "";
        assert.throws(
            () => pathscope("info", browser.write("wrong.yaml", text)),
            (error) => Boolean((wanted = /wrong.yaml: line .*/.exec(error.stderr)?.[0])),
        );
        await tab.press("Escape");
        await tab.says(/^$/);
        await tab.drop({ "wrong.yaml": text });
        await tab.says(/./);
        assert.equal(await tab.words("message"), wanted);
    }
});
