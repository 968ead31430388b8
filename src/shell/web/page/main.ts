// Starts the app, and connects it to the browser.

import { App, compile, showNotice } from "./app.js";
import { downloadTogether } from "./downloads.js";
import { canvas, licences, notice } from "./elements.js";
import { listenToKeyboard } from "./keyboard.js";
import { listenForFiles } from "./opening.js";
import { listenToPointer } from "./pointer.js";
import { Probe } from "./probe.js";
import { Editor } from "./python/editor.js";
import { guardWork, resume, takeLastVisit } from "./resume.js";
import { followPresenting, followSize } from "./screen.js";
import { offerSharing, openShared } from "./share.js";
import { Store } from "./store.js";
import { listenToTouch } from "./touch.js";

function downloadWhatIsWritten(app: App): void {
    const files = app.folder.takeWritten();
    const archive = downloadTogether(files);
    if (archive) {
        app.tell(`Saved ${archive}, which holds ${files.size} files.`);
    }
}

async function main(): Promise<void> {
    const app = new App();
    const tab = 1 + Math.floor(Math.random() * 2 ** 30);
    const store = new Store(tab);
    const visit = takeLastVisit();
    const [compiled, hasOwnDraft] = await Promise.all([compile(), store.load(app, visit?.tab)]);
    await app.start(compiled, tab);

    followSize(app);
    const editor = new Editor(app, visit?.editor);
    guardWork(app, store, editor, tab);
    if (!(await resume(app, visit, hasOwnDraft))) {
        await openShared(app);
    }
    app.update();
    notice.hidden = !app.hasStopped;

    app.followers.push(() => downloadWhatIsWritten(app));
    app.servers.showLicences = () => licences.showModal();
    followPresenting(app);
    listenToPointer(app);
    listenToTouch(app);
    listenToKeyboard(app);
    listenForFiles(app);
    offerSharing(app);
    // In a frame, the keyboard stays with the slides or the site until the user clicks.
    if (window === window.top) {
        canvas.focus();
    }
    Object.assign(window, { pathscopeProbe: new Probe(app) });
}

main().catch((trouble: unknown) => {
    console.error(trouble);
    showNotice(
        `Pathscope cannot start in this browser (${String(trouble)}). ` +
            "It needs Chrome or Edge 103, Firefox 113, Safari 16.4, or a later version.",
    );
});
