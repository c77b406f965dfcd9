// Documents as scripts see them: the part of Foundry's interface that reads, and nothing that writes.
import { prototypeOf, refuseChange } from "./methods.mjs";
import { address, assignAt, plain, provide, valueAt } from "./values.mjs";

/**
 * @typedef {object} Level One document, without those embedded in it.
 * @property {Record<string, any>} data
 * @property {string} kind
 * @property {string} uuid
 * @property {number} parent An index into the levels, or -1.
 * @property {string} key Where the parent holds it.
 * @property {string[]} collections The keys under which it can hold lists of others.
 * @property {{path: string[], scripts: string[]}[]} models The objects that have methods, outermost first.
 * @property {string[][]} sets The lists that are sets, outermost first.
 */
/** @typedef {Record<string, any>} Document */

/** @type {Document} */
const documentMethods = {
    /** @param {string} scope @param {string} key */
    getFlag(scope, key) {
        return valueAt(this.flags, [scope, ...key.split(".")]);
    },
    getRollData() {
        return rollDataOf(this);
    },
};
for (const method of ["update", "updateSource", "setFlag", "unsetFlag", "delete"])
    documentMethods[method] = refuseChange(method);
for (const verb of ["create", "update", "delete"])
    documentMethods[`${verb}EmbeddedDocuments`] = refuseChange(`${verb}EmbeddedDocuments`);

/** A list that also answers as Foundry's collections do. */
function newCollection() {
    /** @type {Document[]} */
    const list = [];
    provide(list, "size", () => list.length);
    provide(list, "contents", () => list.slice());
    provide(list, "get", () => (/** @type {string} */ id) => list.find(each => each._id === id));
    provide(list, "has", () => (/** @type {string} */ id) => list.some(each => each._id === id));
    provide(list, "getName", () => (/** @type {string} */ name) => list.find(each => each.name === name));
    return list;
}

/**
 * An actor's items by subtype. A subtype that it has none of gives an empty list.
 * @param {Document[]} items
 */
function byType(items) {
    return new Proxy({}, { get: (_target, type) => items.filter(item => item.type === type) });
}

/**
 * @param {Level} level
 * @param {Document | null} parent
 * @param {() => Record<string, any>} source
 * @returns {Document}
 */
function newDocument(level, parent, source) {
    const document = Object.setPrototypeOf(level.data, documentMethods);
    provide(document, address, () => level.uuid);
    provide(document, "uuid", () => level.uuid);
    provide(document, "id", () => document._id);
    provide(document, "documentName", () => level.kind);
    provide(document, "parent", () => parent);
    provide(document, "_source", source);
    for (const key of level.collections) {
        const collection = newCollection();
        provide(document, key, () => collection);
    }
    if (level.kind === "Actor") {
        const statuses = new Set();
        provide(document, "statuses", () => statuses);
        provide(document, "itemTypes", () => byType(document.items));
    } else {
        provide(document, "actor", () => (parent?.documentName === "Actor" ? parent : (parent?.actor ?? null)));
    }

    /** @type {{path: string[], object: object}[]} */
    const models = [];
    for (const { path, scripts } of level.models) {
        const object = Object.setPrototypeOf(valueAt(document, path), prototypeOf(scripts));
        const holders = models.filter(model => model.path.every((key, i) => key === path[i]));
        provide(object, "parent", () => (holders.length > 0 ? holders[holders.length - 1].object : document));
        provide(object, "_source", () => valueAt(source(), path));
        models.push({ path, object });
    }
    for (const path of level.sets.reverse()) assignAt(document, path, valueAt(document, path), true);
    return document;
}

/**
 * @param {Level[]} levels Each before those that it holds.
 * @param {() => Level[]} reread Gives the levels again, as they were before any script changed them.
 */
export function loadDocuments(levels, reread) {
    /** @type {Level[] | undefined} */
    let sources;
    /** @type {Document[]} */
    const documents = [];
    levels.forEach((level, i) => {
        const parent = documents[level.parent] ?? null;
        const document = newDocument(level, parent, () => (sources = sources ?? reread())[i].data);
        if (parent && levels[level.parent].collections.includes(level.key)) parent[level.key].push(document);
        documents.push(document);
    });
    return documents;
}

/**
 * A copy, so that `modifyRollData` cannot change the document through it.
 * @param {Document} document
 * @returns {Record<string, any>}
 */
export function rollDataOf(document) {
    const own = plain(document.system) ?? {};
    const actor = document.actor ? rollDataOf(document.actor) : {};
    const data = document.documentName === "Item" ? Object.assign(actor, { item: own }) : Object.assign(actor, own);
    return document.system?.modifyRollData?.(data) ?? data;
}
