import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { folderWith, read, runReader } from "./support.mjs";

const list = 'CONFIG.TEST = { winds: { east: "East" } };';
const lists = { "TEST.winds": { east: "East" } };
const noLinks = process.platform === "win32" && "links need a privilege";

function readFolder(folder, esmodules = ["main.mjs"]) {
    return read([{ id: "test", kind: "system", folder, manifest: { esmodules } }]).test;
}

function messages({ failures }) {
    return failures.map(({ message }) => message).join("\n");
}

for (const [name, source, message] of [
    ["a syntax error", "let let;", /^main\.mjs: .*main\.mjs: /],
    ["a missing import", 'import "./gone.mjs";', /imports \.\/gone\.mjs, which is not in the package/],
    ["an import of Node's own", 'import "node:fs";', /imports node:fs, which is not in the package/],
    ["an import from outside", 'import "../other/main.mjs";', /lies outside the package/],
    ["an error", '\nthrow new Error("Adrift.");', /^main\.mjs: Adrift\. \(main\.mjs:2\)$/],
    [
        "an error in a hook",
        'Hooks.on("init", async () => { throw new Error("Adrift."); });',
        /^The init hook: Adrift\./,
    ],
    ["an endless wait", "await new Promise(resolve => setTimeout(resolve));", /waits for something/],
    ["a loop over stand-ins", "for (let node = canvas; node; node = node.parent);", /goes round in circles/],
]) {
    test(`${name} is reported, and the next script still runs`, () => {
        const reading = readFolder(folderWith({ "main.mjs": source, "next.mjs": list }), ["main.mjs", "next.mjs"]);
        assert.match(messages(reading), message);
        assert.deepEqual(reading.lists, lists);
    });
}

test("a byte order mark and a dynamic import are no obstacle", () => {
    const main = '\uFEFFHooks.on("init", () => import("./late.mjs"));';
    assert.deepEqual(readFolder(folderWith({ "main.mjs": main, "late.mjs": list })), {
        models: {},
        lists,
        failures: [],
    });
});

test("a link is followed within the package", { skip: noLinks }, () => {
    const folder = folderWith({ "main.mjs": 'import "./link/list.mjs";', "real/list.mjs": list });
    symlinkSync("real", path.join(folder, "link"));
    assert.deepEqual(readFolder(folder).lists, lists);
});

for (const [name, target, file] of [
    ["file", "list.mjs", "link"],
    ["folder", "", "link/list.mjs"],
]) {
    test(`a link to a ${name} outside is refused`, { skip: noLinks }, () => {
        const folder = folderWith({ "main.mjs": `import "./${file}";` });
        symlinkSync(path.join(folderWith({ "list.mjs": list }), target), path.join(folder, "link"));
        const reading = readFolder(folder);
        assert.match(messages(reading), /is a link that leads out of the package/);
        assert.deepEqual(reading.lists, {});
    });
}

test("fetch finds nothing outside the package", () => {
    const outer = folderWith({
        "beside.json": "{}",
        "test/main.mjs": 'throw new Error(`Status ${(await fetch("systems/test/../beside.json")).status}`);',
    });
    assert.match(messages(readFolder(path.join(outer, "test"))), /Status 404/);
});

test("a failed import gives the script an error of its own context", () => {
    const main = `if (await import("./gone.mjs").catch(error => error instanceof Error)) ${list}`;
    assert.deepEqual(readFolder(folderWith({ "main.mjs": main })).lists, lists);
});

test("a wrong request is refused on standard error", () => {
    const { status, stdout, stderr } = runReader("{}");
    assert.deepEqual([status, stdout, stderr], [1, "", 'The request has no list of "packages".\n']);
});
