// Puts the whole app into one HTML file, and Python into a script beside it: node bundle.js MODULE.wasm OUTPUT.html

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

const here = dirname(fileURLToPath(import.meta.url));
const root = join(here, "../../..");

/** What is compiled into the module, by the start of its Debian package's name. */
const SYSTEM_PARTS = [
    /^fonts-inter$/,
    /^fonts-jetbrains-mono$/,
    /^libstb-dev$/,
    /^wasi-libc$/,
    /^libclang-rt-\d+-dev-wasm32$/,
];

/** @param {string[]} path */
function read(...path) {
    return readFileSync(join(...path), "utf8");
}

/**
 * @param {string} folder
 * @param {RegExp} pattern
 */
function entriesLike(folder, pattern) {
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => pattern.test(name)) : [];
    if (names.length === 0) {
        throw new Error(`a licence must go with the page, but nothing in ${folder} is named like ${pattern}`);
    }
    return names.map((name) => join(folder, name));
}

/** @param {string} folder of an npm package */
function packageLicence(folder) {
    const { name, version } = /** @type {{name: string, version: string}} */ (JSON.parse(read(folder, "package.json")));
    const texts = entriesLike(folder, /^licen[cs]e/i).map((file) => read(file));
    return [`${name} ${version}. Its source is the npm package of that name.`, ...texts].join("\n\n");
}

/** @param {string[]} inputs the files that went into the script */
function licences(inputs) {
    const packages = new Set(inputs.flatMap((input) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
    const system = SYSTEM_PARTS.flatMap((pattern) => entriesLike("/usr/share/doc", pattern));
    const texts = [
        `Pathscope\n\n${read(root, "LICENSE")}`,
        ...[...packages].sort().map((folder) => packageLicence(join(root, folder))),
        ...system.map((folder) => `${folder.replace(/.*\//, "")}\n\n${read(folder, "copyright")}`),
        "Python is the npm package pyodide. It is in pathscope-python.js, which begins with its licences.\n",
        // Debian's files refer to this one by its name.
        read("/usr/share/common-licenses/Apache-2.0"),
    ];
    return texts.join(`\n${"=".repeat(72)}\n\n`);
}

/** @param {string} text */
function hashOf(text) {
    return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
function bundle(entry, options) {
    const built = buildSync({
        absWorkingDir: root,
        entryPoints: [join(here, entry)],
        bundle: true,
        minify: true,
        target: "es2022",
        legalComments: "none",
        loader: { ".py": "text" },
        ...options,
        metafile: true,
        write: false,
    });
    return { script: built.outputFiles.map((file) => file.text).join(""), inputs: Object.keys(built.metafile.inputs) };
}

/** @param {string | Buffer} content */
function pack(content) {
    return gzipSync(content, { level: 9 }).toString("base64url");
}

/** Pyodide's package has no licence file, so the texts are Debian's copies. */
function pythonFile() {
    const folder = join(root, "node_modules/pyodide");
    const { script } = bundle("page/python/pyodide.ts", {
        external: ["node:*", "ws"],
        define: { "import.meta.url": '"file:///"' },
    });
    const packed = {
        script: pack(script),
        module: pack(readFileSync(join(folder, "pyodide.asm.wasm"))),
        library: pack(readFileSync(join(folder, "python_stdlib.zip"))),
    };
    const notice = [
        "Python for Pathscope's page. This is Pyodide, whose source is the npm package of that name, and CPython.",
        read("/usr/share/common-licenses/MPL-2.0"),
        read("/usr/share/doc/python3/copyright"),
    ].join("\n\n");
    return `${notice.replace(/^/gm, "// ")}\nwindow.pathscopePython = ${JSON.stringify(packed)};\n`;
}

/** @param {string} modulePath */
function page(modulePath) {
    const { script, inputs } = bundle("page/main.ts");
    const style = read(here, "page/style.css");
    /** @type {Record<string, string>} */
    const parts = {
        script,
        style,
        // The browser itself then refuses any request, except for the script beside the page. The worker
        // has the same policy, so a planner cannot reach the network. CodeMirror makes its own styles.
        policy:
            `default-src 'none'; script-src ${hashOf(script)} 'self' file: 'wasm-unsafe-eval'; worker-src blob:; ` +
            "style-src 'unsafe-inline'; img-src data:; base-uri 'none'",
        icon: `data:image/svg+xml;base64,${readFileSync(join(root, "assets/install/pathscope.svg")).toString("base64")}`,
        module: pack(readFileSync(modulePath)),
        worker: pack(bundle("page/python/worker.ts").script),
        licences: licences(inputs).replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    };
    return read(here, "page/index.html").replace(/\{\{(\w+)\}\}/g, (mark, name) => parts[String(name)] ?? mark);
}

const [modulePath, outputPath] = process.argv.slice(2);
if (!modulePath || !outputPath) {
    throw new Error("usage: node bundle.js MODULE.wasm OUTPUT.html");
}
mkdirSync(dirname(outputPath), { recursive: true });
writeFileSync(outputPath, page(modulePath));
writeFileSync(join(dirname(outputPath), "pathscope-python.js"), pythonFile());
