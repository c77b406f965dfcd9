// Finds the tables in CONFIG that name things for people: {abj: "Abjuration"} or {abj: {label: "Abjuration"}}.
import { documentNames } from "../foundry/documents.mjs";
import { attempt } from "../foundry/errors.mjs";
import { CONFIG } from "../foundry/globals.mjs";
import { isStandIn } from "../foundry/stand-in.mjs";
import { asLabel, isTextKey } from "../foundry/texts.mjs";
import { isPlainObject } from "../foundry/utils.mjs";

/**
 * @typedef {Record<string, string>} List labels by key
 * @typedef {Record<string, List>} Lists
 */

const deepest = 6;
const labelKeys = ["label", "name", "title"];

/**
 * The entries of an object, a Map, or an array of objects that each have an id.
 * @param {any} table
 * @returns {[string, any][]}
 */
export function entriesOf(table) {
    if (table instanceof Map)
        return [...table.entries()]
            .filter(([key]) => typeof key !== "object")
            .map(([key, entry]) => [String(key), entry]);
    if (Array.isArray(table)) {
        const entries = table.map(entry => [isPlainObject(entry) && (entry.id ?? entry.key ?? entry.value), entry]);
        return entries
            .filter(([key]) => typeof key === "string" || typeof key === "number")
            .map(([key, entry]) => [String(key), entry]);
    }
    if (typeof table !== "object" || !table) return [];
    return Object.keys(table)
        .filter(key => key !== "_source" && !isStandIn(key))
        .map(key => [key, attempt(() => table[key])]);
}

/**
 * @param {any} entry a label, or something that has one
 * @returns {string | undefined}
 */
export function labelOf(entry) {
    if (typeof entry === "string") return asLabel(entry);
    if (isStandIn(entry) || !entry) return undefined;
    if (typeof entry === "function")
        return attempt(() => asLabel(entry.metadata?.title ?? entry.metadata?.label ?? entry.label));
    return (
        labelKeys.map(key => attempt(() => asLabel(entry[key]))).find(Boolean) ??
        labelOf(attempt(() => entry.documentClass ?? entry.model))
    );
}

/**
 * Tells labels from the paths, UUIDs, icons and identifiers that tables hold too.
 * @param {string} text
 */
function readsAsLabel(text) {
    return (
        isTextKey(text) ||
        (/^[\p{Lu}\p{Lo}\d]/u.test(text) && !/^Compendium\.|\.\w{16}$|^\w{16}$|\/.*\.\w+$|\n/.test(text))
    );
}

/** @param {[string, any][]} entries */
function listOf(entries) {
    // One thing's own description, such as {label, abbreviation}, is no list.
    if (entries.some(([key, entry]) => key === "label" && typeof entry === "string")) return undefined;
    const labelled = entries.flatMap(([key, entry]) => {
        const label = labelOf(entry);
        return label && (typeof entry !== "string" || readsAsLabel(label)) ? [[key, label]] : [];
    });
    return labelled.length * 2 > entries.length ? /** @type {List} */ (Object.fromEntries(labelled)) : undefined;
}

/**
 * A table's entries together with those nested under `key` at any depth, as languages are under their families.
 * @type {(entries: [string, any][], key: string, depth?: number) => [string, any][]}
 */
function descendants(entries, key, depth = 0) {
    if (depth > deepest) return [];
    return entries.flatMap(([, entry]) => {
        const nested = isPlainObject(entry) ? entriesOf(entry[key]) : [];
        return [...nested, ...descendants(nested, key, depth + 1)];
    });
}

/**
 * Calls `visit` for every table that packages have put into CONFIG.
 * @param {(name: string, entries: [string, any][]) => void} visit
 */
export function visitTables(visit) {
    /** @type {(name: string, table: unknown, above: unknown[]) => void} */
    const walk = (name, table, above) => {
        if (typeof table !== "object" || above.length > deepest || above.includes(table)) return;
        const entries = entriesOf(table);
        if (entries.length) visit(name, entries);
        for (const [key, entry] of entries) {
            if (isPlainObject(entry) || entry instanceof Map || Array.isArray(entry))
                walk(`${name}.${key}`, entry, [...above, table]);
        }
    };
    for (const [name, table] of entriesOf(CONFIG)) {
        if (!documentNames.includes(name)) walk(name, table, [CONFIG]);
    }
}

/** Every list by its path. "path.*.key" joins the lists under `key` of all entries, and "path.**" adds the entries. */
export function collectLists() {
    /** @type {Lists} */
    const lists = {};
    visitTables((name, entries) => {
        const list = listOf(entries);
        const cut = name.lastIndexOf(".");
        // An entry of a list describes one thing, however many texts it holds.
        if (!list || lists[name.slice(0, cut)]?.[name.slice(cut + 1)]) return;
        lists[name] = list;
        const nestedKeys = new Set(entries.flatMap(([, entry]) => (isPlainObject(entry) ? Object.keys(entry) : [])));
        for (const key of nestedKeys) {
            const nested = listOf(descendants(entries, key));
            if (!nested) continue;
            lists[`${name}.*.${key}`] = nested;
            if (key === "children") lists[`${name}.**`] = { ...list, ...nested };
        }
    });
    return lists;
}
