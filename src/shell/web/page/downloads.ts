// Gives files to the user, as the browser's downloads.

import { zipSync } from "fflate";

export function download(name: string, content: Uint8Array | ArrayBuffer | string): void {
    const link = document.createElement("a");
    // With any other type, a browser may change the name's ending or show the file.
    link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Files that were written together go as one ZIP file, since browsers hold back a second download. */
export function downloadTogether(files: Map<string, Uint8Array>): string | undefined {
    const [first] = files;
    if (!first) {
        return undefined;
    }
    if (files.size === 1) {
        download(...first);
        return undefined;
    }
    const name = `${first[0].replace(/(-?0+1)?\.\w+$/, "") || "frames"}.zip`;
    download(name, zipSync(Object.fromEntries(files), { level: first[0].endsWith(".png") ? 0 : 6 }));
    return name;
}
