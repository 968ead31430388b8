// A planner in Python: the editor, the worker that runs it, and code that comes from others.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { eventually, pagePath, pathscope, root, serve, useBrowser } from "./support.js";

const browser = useBrowser();
const example = (name) => join(root, "docs/examples", name);
const ASTAR = readFileSync(example("my_astar.py"), "utf8");
const withLine20 = (statement) => ASTAR.replace("closed.add(u)\n", `closed.add(u)\n        ${statement}\n`);
const hosted = () => ({
    "/": readFileSync(pagePath),
    "/pathscope-python.js": readFileSync(join(dirname(pagePath), "pathscope-python.js")),
});

const text = (tab, selector) => tab.page.$eval(selector, (element) => element.textContent);

async function run(tab, source) {
    await tab.drop({ "mine.py": source });
    await tab.says(/^(It has run|mine)/, "status");
}

test("the examples run from the editor, and give the desktop's costs", async () => {
    const tab = await browser.open("#scene=plaza");
    await tab.click("File", "Python editor");
    for (const [label, file] of [
        ["A*", "my_astar.py"],
        ["PRM", "my_prm.py"],
        ["RRT*", "my_rrtstar.py"],
    ]) {
        const { cost } = JSON.parse(pathscope("plan", "plaza", "--plugin", example(file), "--json"));
        await tab.page.select("#files", label);
        await tab.page.click("#run");
        await tab.hasTitle(new RegExp(file));
        await tab.says(/^It has run/, "status");
        await tab.click("End");
        await tab.hasTitle(new RegExp(`${file}, cost ${Number(cost.toFixed(2))}`));
    }
});

test("typing goes to the editor, a step lights its line and shows its prints, and a reload keeps the text", async () => {
    const tab = await browser.open("#scene=romania");
    await run(tab, withLine20("print('at', u)"));
    await tab.click("Step", "Step");
    await tab.says(/^at Sibiu\n$/, "printed");
    assert.match(await text(tab, ".lit"), /problem.successors/);

    await tab.page.click(".cm-line");
    await tab.press("Control+Home");
    await tab.page.keyboard.type("def (\n");
    assert.equal(await tab.step(), 2);
    await tab.press("Control+Enter");
    await tab.says(/^mine.py: line 1: SyntaxError/, "status");
    await tab.reload();
    assert.equal(await text(tab, ".cm-line"), "def (");
    const other = await browser.open();
    await other.click("File", "Python editor");
    await eventually("the kept text", () =>
        other.page.evaluate(() => document.querySelector(".cm-line")?.textContent === "def ("),
    );
    await other.page.evaluate(() => localStorage.clear());
});

test("an exception, a flood and an endless loop are explained, and the run up to there stays", async () => {
    const tab = await browser.open("#scene=romania");
    for (const [statement, words] of [
        ["len(closed) < 3 or {}[0]", /step 2: line 20: KeyError/],
        ["while len(closed) == 3: print(u)", /step \d: line 20: it printed more than 1 MB/],
        ["while len(closed) == 3: pass", /step 2: line 20: it was still at work after 10 seconds/],
    ]) {
        await tab.drop({ "mine.py": withLine20(statement) });
        await tab.says(words, "status");
        await tab.click("Reset", "Step");
        await tab.says(/^Expanded Arad/, "sentence");
    }
    await tab.click("End");
    await tab.says(/line 20, in plan/, "printed");
});

test("code in a link or a saved page is shown, and Python is not even fetched until Run", async () => {
    const host = await serve(hosted());
    const tab = await browser.open(`${host.address}#scene=romania`);
    await run(tab, `# </script><b>é\n${ASTAR}`);
    await tab.click("Step", "Step", "Share");
    await tab.says(/^Copied a link/);
    const link = await tab.page.evaluate(() => navigator.clipboard.readText());
    await tab.click("File", "Save as a web page");
    const saved = await browser.open(pathToFileURL(await browser.download("Romania.html")).href);
    await saved.says(/runs only when you press Run/, "status");
    await saved.page.click("#run");
    await saved.says(/pathscope-python.js, which is missing/, "status");
    saved.faults = saved.faults.filter((fault) => !/ERR_FILE_NOT_FOUND/.test(fault));

    host.asked.length = 0;
    const other = await browser.open(link);
    await other.says(/runs only when you press Run/, "status");
    await other.settle();
    assert.equal(await text(other, ".cm-line"), "# </script><b>é");
    assert.deepEqual(host.asked, ["/"]);
    await other.page.click("#run");
    await other.hasTitle(/mine.py/);
    await eventually("the shared step", async () => (await other.step()) === 2);
});
