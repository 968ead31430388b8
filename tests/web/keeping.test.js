// Unsaved work survives a reload, a closed tab, a failing store and a lack of memory.

import assert from "node:assert/strict";
import { test } from "node:test";

import { eventually, pageAddress, serve, useBrowser } from "./support.js";

const browser = useBrowser();

function leavingIsQuestioned(tab) {
    return tab.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

async function drawUntilKept(tab, rise) {
    await tab.draw(rise);
    await eventually("the work to be kept", async () => !(await leavingIsQuestioned(tab)));
    return tab.scene();
}

test("a reload gives the work back at its step, however often", async () => {
    const tab = await browser.open("#scene=trap");
    const work = await drawUntilKept(tab, 150);
    await tab.click("Step", "Step");
    for (let count = 0; count < 2; count++) {
        await tab.reload();
        assert.equal(await tab.scene(), work);
        assert.equal(await tab.step(), 2);
        await tab.hasTitle(/unsaved/);
        await eventually("the work to be kept", async () => !(await leavingIsQuestioned(tab)));
    }
});

test("a reload with nothing unsaved comes back to the same scene", async () => {
    const tab = await browser.open();
    await tab.press("Control+o");
    await tab.click("romania", "Step");
    await tab.reload();
    await tab.hasTitle(/^[^(]*Romania[^(]*$/);
    assert.equal(await tab.step(), 1);
});

test("a closed tab's work is offered, an open tab's is not, and saved work is forgotten", async () => {
    const { address } = await serve();
    const first = await browser.open(address);
    const work = await drawUntilKept(first, 200);
    const second = await browser.open(address);
    assert.equal(await second.find("Restore"), undefined);
    await first.page.close();

    const third = await eventually("the offer", async () => {
        const tab = await browser.open(`${address}#scene=cave`);
        return (await tab.find("Restore")) && tab;
    });
    await third.click("Restore");
    assert.equal(await third.scene(), work);
    await third.click("Save", "Download");
    await browser.download("A-first-search.yaml");
    await third.page.close();
    assert.equal(await (await browser.open(address)).find("Restore"), undefined);
});

for (const [state, prepare] of Object.entries({
    full: () => {
        IDBObjectStore.prototype.put = () => {
            throw new DOMException("", "QuotaExceededError");
        };
    },
    blocked: () => {
        const refuse = () => {
            throw new DOMException("", "SecurityError");
        };
        IDBFactory.prototype.open = Storage.prototype.getItem = Storage.prototype.setItem = refuse;
    },
})) {
    test(`a store that is ${state} is said, and leaving is questioned until the work is saved`, async () => {
        const tab = await browser.open(pageAddress, { prepare });
        await tab.draw(200);
        await tab.says(new RegExp(`storage is ${state}.*Save the scene`));
        assert.ok(await leavingIsQuestioned(tab));
        await tab.click("Save", "Download");
        await browser.download("A-first-search.yaml");
        assert.equal(await leavingIsQuestioned(tab), false);
    });
}

test("a map that is too large for the memory gets a message, and the work stays", async () => {
    const tab = await browser.open();
    const work = await drawUntilKept(tab, 200);
    await tab.page.evaluate(() => pathscopeProbe.leaveMemory(20e6));
    await tab.drop({ "huge.pbm": Buffer.concat([Buffer.from("P4 8000 8000\n"), Buffer.alloc(8e6)]) });
    await tab.says(/huge.pbm.*not enough memory/);
    assert.equal(await tab.scene(), work);
    await tab.press("End");
    await tab.hasTitle(/cost/);
});

test("a short search on a huge map adds little to the memory that the map takes", async () => {
    const map = Buffer.concat([Buffer.from("P4 4096 4096\n"), Buffer.alloc(2 ** 21)]);
    const memoryWith = async (query, title) => {
        const tab = await browser.open();
        await tab.drop({ "huge.pbm": map, "huge.yaml": `pathscope: 1\nmap: huge.pbm\n${query}` });
        await tab.hasTitle(/^huge/);
        await tab.press("End");
        await tab.hasTitle(title);
        return tab.page.evaluate(() => pathscopeProbe.memory);
    };
    const alone = await memoryWith("", /A\* - /);
    const searched = await memoryWith("start: [2000, 2000]\ngoal: [2040, 2030]\n", /cost 52.4/);
    // A record for every cell would be 13 bytes.
    const bytesPerCell = (searched - alone) / 4096 ** 2;
    assert.ok(bytesPerCell < 1, `${bytesPerCell} bytes a cell`);
});
