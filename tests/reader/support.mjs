import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const here = path.dirname(fileURLToPath(import.meta.url));
const scratch = mkdtempSync(path.join(tmpdir(), "sheetsmith-reader-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function packageAt(kind, folder) {
    const manifest = JSON.parse(readFileSync(path.join(folder, `${kind}.json`), "utf8"));
    return { id: manifest.id, kind, folder, manifest };
}

export const tidewater = packageAt("system", path.join(here, "systems/tidewater"));
export const wrecks = packageAt("module", path.join(here, "modules/tidewater-wrecks"));

/** A new temporary folder with these files in it. */
export function folderWith(files) {
    const folder = mkdtempSync(path.join(scratch, "package-"));
    for (const [name, text] of Object.entries(files)) {
        mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
        writeFileSync(path.join(folder, name), text);
    }
    return folder;
}

export function runReader(input) {
    const flags = ["--no-warnings", "--experimental-vm-modules", "--disallow-code-generation-from-strings"];
    const main = path.join(here, "../../resources/reader/main.mjs");
    return spawnSync(process.execPath, [...flags, main], { input, encoding: "utf8" });
}

export function read(packages, settings = {}) {
    const { status, stdout, stderr } = runReader(JSON.stringify({ packages, settings }));
    assert.equal(status, 0, stderr);
    return JSON.parse(stdout).packages;
}
