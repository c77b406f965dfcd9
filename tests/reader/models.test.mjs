import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { folderWith, read, tidewater, wrecks } from "./support.mjs";

const readings = read([tidewater, wrecks]);
const { models, lists, failures } = readings.tidewater;
const sailor = models["Actor.sailor"].fields;
const shanty = models["Item.shanty"].fields;

test("declared subtypes are read, and each of the others is a failure", () => {
    assert.deepEqual(
        Object.keys(models).filter(name => name.includes(".")),
        ["Actor.sailor", "Item.shanty", "Item.oddity"],
    );
    assert.deepEqual(
        failures.map(({ type }) => type),
        ["Actor.kraken", "Item.cargo", "JournalEntryPage.chart"],
    );
    assert.match(failures[0].message, /^Too many arms\. \(code\/data\/actors\.mjs:\d+\)$/);
});

test("options are kept, and a package's field class becomes its core ancestor", () => {
    assert.deepEqual(sailor.grit, { type: "NumberField", min: 0, integer: true, initial: 6 });
    assert.deepEqual(sailor.punch, { type: "StringField", required: true, initial: "1d4" });
    assert.deepEqual(sailor.knots, {
        type: "SetField",
        initial: ["hitch"],
        element: { type: "StringField", choices: ["bowline", "hitch"] },
    });
    assert.deepEqual(shanty.weather.choices, { calm: "TIDE.Calm", gale: "TIDE.Gale" });
    assert.deepEqual(shanty.singer, { type: "ForeignDocumentField", documentType: "Actor" });
});

test("labels stay keys, while content and composed labels are English", () => {
    assert.deepEqual(sailor.rank, {
        type: "StringField",
        label: "TIDE.Rank",
        hint: "TIDE.RankHint",
        initial: "Deckhand",
    });
    assert.equal(sailor.ward.label, "Against Gale");
    assert.deepEqual(models["Actor.sailor"].localizationPrefixes, ["TIDE.Sailor"]);
});

test("map-like fields show their element and their keys' labels", () => {
    assert.deepEqual(sailor.skills, {
        type: "TypedObjectField",
        keys: { haul: "TIDE.Haul", look: "TIDE.Lookout" },
        element: { type: "NumberField" },
    });
    assert.deepEqual(sailor.omens.keys, { gale: "TIDE.Gale" });
});

test("polymorphic fields show their variants", () => {
    const rally = { label: "TIDE.Rally", model: "Rally" };
    const lull = { label: "TIDE.Lull", model: "Lull" };
    assert.deepEqual(shanty.verses.element, {
        type: "TypedSchemaField",
        types: { rally, lull },
    });
    assert.deepEqual(shanty.chorus.types, { hum: { fields: { bars: { type: "NumberField" } } }, lull, rally });
    assert.deepEqual(models.Rally.fields, {
        _id: { type: "DocumentIdField", randomInitial: true },
        bonus: { type: "NumberField" },
    });
});

test("a model that contains itself ends in a free object", () => {
    assert.deepEqual(sailor.boat, { type: "EmbeddedDataField", model: "Boat" });
    assert.deepEqual(models.Boat.fields.tows.element, { type: "ObjectField" });
});

test("a nested model's migration marks those that contain it", () => {
    assert.deepEqual(
        Object.keys(models).filter(name => models[name].migrates),
        ["Boat", "Actor.sailor"],
    );
});

test("what a model file may not hold is mended or left out", () => {
    assert.deepEqual(models["Item.oddity"].fields, {
        textAsNumber: { type: "NumberField", initial: 3 },
        numberAsText: { type: "StringField", initial: "3" },
        belowMinimum: { type: "NumberField", min: 1, initial: 1 },
        unlisted: { type: "StringField", choices: ["a"] },
        nullText: { type: "StringField" },
        shortColour: { type: "ColorField", initial: "#00aaff" },
        wrongFile: { type: "FilePathField", categories: ["IMAGE"] },
        anyFile: { type: "StringField", nullable: true, blank: false, initial: null },
        wrongEntry: { type: "ArrayField", element: { type: "NumberField" } },
        unknownTarget: { type: "DocumentUUIDField" },
        idOrName: { type: "StringField", required: true, nullable: true, blank: false, initial: null },
        luck: { type: "NumberField", required: false },
        foundAt: { type: "NumberField", required: false },
        fromFoundry: { type: "StringField", blank: false },
    });
});

test("a setting has its default, or the world's value", () => {
    assert.equal(sailor.scurvy, undefined);
    const changed = read([tidewater], { "tidewater.scurvy": true }).tidewater;
    assert.deepEqual(changed.models["Actor.sailor"].fields.scurvy, { type: "NumberField" });
});

test("lists are the tables of labels in CONFIG", () => {
    assert.deepEqual(lists, {
        "TIDE.seas": { north: "North Sea", south: "South Sea" },
        "TIDE.weather": { calm: "TIDE.Calm", gale: "TIDE.Gale" },
        "TIDE.skills": { haul: "TIDE.Haul", look: "TIDE.Lookout" },
        "TIDE.moods": { merry: "TIDE.Merry", sad: "TIDE.Mournful" },
        "TIDE.tongues": { coast: "TIDE.Coastal", deep: "TIDE.Deep" },
        "TIDE.tongues.coast.children": { harbour: "TIDE.Harbour" },
        "TIDE.tongues.*.children": { harbour: "TIDE.Harbour" },
        "TIDE.tongues.**": { coast: "TIDE.Coastal", deep: "TIDE.Deep", harbour: "TIDE.Harbour" },
        "TIDE.verses": { rally: "TIDE.Rally", lull: "TIDE.Lull" },
        "TIDE.ports": { brine: "Brine Quay" },
    });
});

test("a module has its own subtypes and list entries, and leaves the system's alone", () => {
    const module = readings[wrecks.id];
    assert.deepEqual(module.failures, []);
    assert.deepEqual(Object.keys(module.models), ["Rally", "Lull", "Item.dirge"]);
    assert.deepEqual(module.models["Item.dirge"].fields.fathoms, { type: "NumberField", positive: true });
    assert.deepEqual(module.lists, { "TIDE.weather": { fog: "Fog" } });
    assert.deepEqual(readings.tidewater, read([tidewater]).tidewater);
});

const program = process.env.SHEETSMITH_PROGRAM;
test("Sheetsmith loads the model files as they are", { skip: !program && "SHEETSMITH_PROGRAM is not set" }, () => {
    const [system, module] = [tidewater, wrecks].map(({ id, folder }) => {
        const files = Object.entries(readings[id].models).map(([name, model]) => [
            `models/${name}.json`,
            JSON.stringify(model),
        ]);
        const copy = folderWith(Object.fromEntries(files));
        cpSync(folder, copy, { recursive: true });
        return copy;
    });
    const world = path.join(folderWith({}), "world");
    const run = (...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });
    run("new", world, "--system", system, "--module", module);
    const { fields } = JSON.parse(run("schema", world, "Actor.sailor"));
    assert.equal(fields.grit.label, "True Grit");
    assert.equal(fields.outdated, undefined);
    assert.equal(JSON.parse(run("schema", world, "Item.tidewater-wrecks.dirge")).fields.fathoms.positive, true);
});
