// What a package's own field class keeps to itself is found by trying it out.
import { attempt } from "../foundry/errors.mjs";
import { DataField, DocumentIdField } from "../foundry/fields.mjs";
import { modelUsedBy } from "../foundry/models.mjs";
import { isStandIn } from "../foundry/stand-in.mjs";
import { isPlainObject } from "../foundry/utils.mjs";
import { entriesOf, labelOf, visitTables } from "./lists.mjs";

/** @import { Lists } from "./lists.mjs" */

/** Every key in CONFIG, with the entries that it stands for. */
export function typeNamesInConfig() {
    /** @type {Map<string, any[]>} */
    const names = new Map();
    visitTables((_, entries) => {
        for (const [key, entry] of entries) {
            if (typeof entry !== "object" && typeof entry !== "function") continue;
            if (!names.has(key)) names.set(key, []);
            names.get(key)?.push(entry);
        }
    });
    return names;
}

/**
 * The model that an object field hands a value of this type to.
 * @param {any} field
 * @param {string} [type]
 */
export function modelFor(field, type) {
    return modelUsedBy(() => field.clean({ type }, {}, {})) ?? modelUsedBy(() => field.initialize({ type }, {}, {}));
}

/**
 * The label of the entry in CONFIG that holds a model, or else the model's own.
 * @param {unknown} model
 * @param {unknown[]} [entries] those of the variant's name
 */
export function variantLabel(model, entries = []) {
    return labelOf(entries.find(entry => entriesOf(entry).some(([, value]) => value === model))) ?? labelOf(model);
}

/**
 * The types for which an object field has a model other than its usual one.
 * @param {any} field
 * @param {Map<string, any[]>} typeNames
 */
export function variantsOf(field, typeNames) {
    const methods = /** @type {const} */ (["clean", "_cast", "_cleanType", "initialize"]);
    if (methods.every(name => field[name] === DataField.prototype[name])) return [];
    const usual = modelFor(field);
    return [...typeNames].flatMap(([type, entries]) => {
        const model = modelFor(field, type);
        if (!model || model === usual) return [];
        return [{ type, model, label: variantLabel(model, entries) }];
    });
}

/**
 * The field that a map-like object field applies to each of its values.
 * @param {any} field
 */
export function elementOf(field) {
    return Object.entries(field).find(([key, value]) => key !== "parent" && value instanceof DataField)?.[1];
}

/**
 * The keys that a map knows of, with labels where its own table or a list in CONFIG has them.
 * @param {any} field
 * @param {unknown} initial
 * @param {Lists} lists
 */
export function keysOf(field, initial, lists) {
    const table = Object.entries(field).find(
        ([key, value]) => /keys$/i.test(key) && typeof value === "object" && value,
    )?.[1];
    const named =
        Array.isArray(table) || table instanceof Set
            ? [...table]
            : entriesOf(table ?? (isPlainObject(initial) ? initial : {})).map(([key]) => key);
    const keys = named.filter(key => typeof key === "string" && !isStandIn(key));
    if (!keys.length) return undefined;
    const own = new Map(entriesOf(table).map(([key, entry]) => [key, labelOf(entry)]));
    const [closest] = Object.values(lists)
        .filter(list => keys.every(key => Object.hasOwn(list, key)))
        .sort((a, b) => Object.keys(a).length - Object.keys(b).length);
    const labels = keys.map(key => own.get(key) ?? closest?.[key]);
    return labels.some(Boolean) ? Object.fromEntries(keys.map((key, index) => [key, labels[index] ?? key])) : keys;
}

/**
 * Whether a subclass of an id field has waived the form of an id.
 * @param {any} field
 */
export function takesAnyText(field) {
    return (
        field instanceof DocumentIdField &&
        attempt(() => /** @type {any} */ (field)._validateType("any-text", {}) !== false) === true
    );
}
