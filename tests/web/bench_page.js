// The page beside the desktop program: the first frame, planning, and frames on the lab map at double density.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { Browser, pageAddress, pathscope, root } from "./support.js";

const LAB = join(process.env.PATHSCOPE_DATA ?? join(root, "../shared/data"), "eece5550/occupancy_map.png");
const PLANNERS = ["astar", "dijkstra", "prm:vertices=20000", "rrtstar:samples=50000", "informed-rrtstar:samples=50000"];
const RUNS = 7;

const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const milliseconds = (value) => `${value.toFixed(1)} ms`;

async function firstFrame(browser) {
    const prepare = () => {
        const put = CanvasRenderingContext2D.prototype.putImageData;
        CanvasRenderingContext2D.prototype.putImageData = function (...values) {
            put.apply(this, values);
            window.firstFrame ??= performance.now();
        };
    };
    const times = [];
    for (let run = 0; run < RUNS; run++) {
        const tab = await browser.open(pageAddress, { prepare });
        times.push(await tab.page.evaluate(() => window.firstFrame));
        await browser.tidy();
    }
    console.log(
        `first frame: ${milliseconds(times[0])} in a new browser, median ${milliseconds(quantile(times, 0.5))}`,
    );
}

async function openLab(browser, planner, options) {
    const scene = `pathscope: 1\nmap: lab.png\nstart: [140, 635]\ngoal: [400, 350]\nplanners: ["${planner}"]\n`;
    const tab = await browser.open(pageAddress, options);
    await tab.drop({ "lab.png": readFileSync(LAB), "lab.yaml": scene });
    await tab.hasTitle(/^lab/);
    await tab.settle();
    browser.write("lab.png", readFileSync(LAB));
    return { tab, path: browser.write("lab.yaml", scene) };
}

async function planning(browser) {
    const { tab, path } = await openLab(browser, "astar");
    for (const [scene, planner] of [...PLANNERS.map((name) => ["lab.yaml", name]), ["fifteen-puzzle", "bfs"]]) {
        const [native, inPage] = [[], []];
        for (let run = 0; run < RUNS; run++) {
            native.push(
                JSON.parse(pathscope("plan", scene === "lab.yaml" ? path : scene, "-p", planner, "--json")).seconds,
            );
            inPage.push(await tab.page.evaluate((...job) => pathscopeProbe.plan(...job).seconds, scene, planner));
        }
        const [desktop, page] = [native, inPage].map((times) => 1000 * quantile(times, 0.5));
        console.log(`${scene}, ${planner}: ${milliseconds(page)}, ${(page / desktop).toFixed(2)} times the desktop's`);
    }
    await browser.tidy();
}

// The work of each frame includes handing the picture to the canvas.
async function frames(browser, planner) {
    const prepare = () => {
        const request = requestAnimationFrame;
        window.work = [];
        window.requestAnimationFrame = (frame) =>
            request((time) => {
                const began = performance.now();
                frame(time);
                window.work.push([began, performance.now() - began]);
            });
    };
    const { tab } = await openLab(browser, planner, { width: 1440, height: 860, deviceScaleFactor: 2, prepare });
    await tab.page.evaluate(() => (window.work = []));
    await tab.press("Space");
    await tab.settle();
    const work = await tab.page.evaluate(() => window.work);
    const rate = (1000 * (work.length - 1)) / (work.at(-1)[0] - work[0][0]);
    const [median, most] = [0.5, 0.99].map((share) =>
        milliseconds(
            quantile(
                work.map(([, time]) => time),
                share,
            ),
        ),
    );
    console.log(`${planner} at 2880 x 1720: ${rate.toFixed(1)} frames a second; median ${median}, 99% within ${most}`);
    await browser.tidy();
}

const browser = await new Browser().start();
try {
    await firstFrame(browser);
    if (existsSync(LAB)) {
        await planning(browser);
        for (const planner of ["astar", "prm", "rrtstar"]) {
            await frames(browser, planner);
        }
    } else {
        console.log("the lab map is skipped: set PATHSCOPE_DATA");
    }
} finally {
    await browser.stop();
}
