// Prints how well a world's models fit its documents. Usage: node measure.mjs PROGRAM WORLD
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { folderWith } from "./support.mjs";

const [program, world] = process.argv.slice(2);
const kinds = { actors: "Actor", items: "Item", effects: "ActiveEffect", pages: "JournalEntryPage" };
const models = new Map();
const figures = { documents: 0, values: 0, typed: 0 };

function ask(command, ...args) {
    const { stdout, stderr } = spawnSync(program, [command, world, ...args, "--json"], { maxBuffer: 2 ** 28 });
    if (!stdout?.length) throw new Error(`${command} gave no answer: ${stderr}`);
    return JSON.parse(stdout);
}

/** Counts each single value, as typed if a declared field of its shape reaches it. */
function countValues(value, field) {
    if (field?.guessed || ["AnyField", "ObjectField"].includes(field?.type)) field = undefined;
    if (field?.types) field = field.types[value?.type] ?? (value === null ? field : undefined);
    if (value === null || typeof value !== "object") {
        figures.values++;
        if (field && (value === null || !(field.fields || field.element))) figures.typed++;
        return;
    }
    const element = Array.isArray(value) === (field?.type !== "TypedObjectField") ? field?.element : undefined;
    for (const [key, item] of Object.entries(value)) countValues(item, element ?? field?.fields?.[key]);
}

function countDocument(document, collection) {
    if (kinds[collection] && document.type && document.system) {
        const type = `${kinds[collection]}.${document.type}`;
        if (!models.has(type)) models.set(type, ask("schema", type));
        countValues(document.system, models.get(type));
    }
    for (const key of Object.keys(kinds)) {
        for (const embedded of Array.isArray(document[key]) ? document[key] : []) countDocument(embedded, key);
    }
}

const exported = folderWith({});
ask("export", exported, "--format", "json");
for (const file of readdirSync(exported, { recursive: true }).filter(name => name.endsWith(".json"))) {
    const document = JSON.parse(readFileSync(path.join(exported, file), "utf8"));
    figures.documents++;
    countDocument(document, document._key.split("!")[1]);
}

const findings = ask("validate");
const errors = findings.filter(({ severity }) => severity === "error");
console.log({
    documents: figures.documents,
    withAnError: new Set(errors.map(({ uuid }) => /^(Compendium\.[^.]+\.[^.]+\.)?\w+\.\w+/.exec(uuid)[0])).size,
    notes: findings.length - errors.length,
    values: figures.values,
    typedPercent: Number(((100 * figures.typed) / figures.values).toFixed(1)),
});
