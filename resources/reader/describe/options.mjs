// A field's options as a model file takes them. What Sheetsmith would refuse is left out.
import { documentNames } from "../foundry/documents.mjs";
import { attempt } from "../foundry/errors.mjs";
import * as fields from "../foundry/fields.mjs";
import { isStandIn } from "../foundry/stand-in.mjs";
import { asLabel } from "../foundry/texts.mjs";
import { entriesOf, labelOf } from "./lists.mjs";

/** @typedef {Record<string, any>} Definition a field in a model file */

/** The kinds of a model file, each before those that it derives from. */
const kinds = /** @type {const} */ ([
    "BooleanField",
    "AngleField",
    "AlphaField",
    "HueField",
    "IntegerSortField",
    "NumberField",
    "HTMLField",
    "JSONField",
    "ColorField",
    "FilePathField",
    "ForeignDocumentField",
    "DocumentIdField",
    "DocumentUUIDField",
    "StringField",
    "EmbeddedDataField",
    "SchemaField",
    "TypedSchemaField",
    "TypedObjectField",
    "ObjectField",
    "SetField",
    "ArrayField",
]);

const fileCategories = ["IMAGE", "VIDEO", "AUDIO", "TEXT", "FONT", "GRAPHICS", "HTML", "TEXTURE"];

/**
 * The nearest core ancestor of a field.
 * @param {unknown} field
 * @returns {string}
 */
export function kindOf(field) {
    return kinds.find(kind => field instanceof fields[kind]) ?? "AnyField";
}

/**
 * @param {string} kind
 * @returns {Definition}
 */
export function defaultsOf(kind) {
    return /** @type {any} */ (fields)[kind]._defaults;
}

/** @param {any} field */
export function categoriesOf(field) {
    return fileCategories.filter(name => Array.isArray(field.categories) && field.categories.includes(name));
}

/** @type {(field: any, numeric: boolean) => unknown[] | Record<string, string> | undefined} */
function choicesOf(field, numeric) {
    const given = typeof field.choices === "function" ? attempt(() => field.choices()) : field.choices;
    /** @param {unknown} value */
    const isValue = value =>
        !isStandIn(value) &&
        (numeric ? value !== "" && Number.isFinite(Number(value ?? NaN)) : ["string", "number"].includes(typeof value));
    // A list that is partly Foundry's own, and so partly unknown, would refuse values that are good.
    if (Array.isArray(given) || given instanceof Set) {
        const values = [...given].filter(value => value !== null && value !== undefined);
        return values.length && values.every(isValue)
            ? [...new Set(values.map(value => (numeric ? Number(value) : String(value))))]
            : undefined;
    }
    const entries = entriesOf(given);
    if (!entries.length || !entries.every(([key]) => isValue(key))) return undefined;
    if (!entries.some(([, entry]) => labelOf(entry))) return entries.map(([key]) => (numeric ? Number(key) : key));
    return Object.fromEntries(entries.map(([key, entry]) => [key, labelOf(entry) ?? key]));
}

/**
 * Those that differ from the kind's defaults, but for `initial` and the field's content.
 * @param {any} field
 * @param {string} type
 * @param {boolean} isEntry an element of a list or map is required unless it says otherwise
 */
export function optionsOf(field, type, isEntry) {
    const defaults = defaultsOf(type);
    /** @type {Definition} */
    const options = { type };
    const choices = "choices" in defaults ? choicesOf(field, "integer" in defaults) : undefined;
    if (choices) Object.assign(defaults, { nullable: false }, "blank" in defaults && { blank: false });

    for (const [key, fallback] of Object.entries(defaults)) {
        const value = field[key];
        if (key === "initial" || isStandIn(value) || value === undefined || (key === "required" && isEntry)) continue;
        if (typeof fallback === "boolean" && Boolean(value) !== fallback) options[key] = Boolean(value);
        else if (typeof fallback === "string" && asLabel(value)) options[key] = asLabel(value);
        else if (["min", "max", "step"].includes(key) && Number.isFinite(value) && value !== fallback)
            options[key] = value;
    }
    if (options.step <= 0) delete options.step;
    if ((options.min ?? defaults.min) > (options.max ?? defaults.max)) {
        delete options.min;
        delete options.max;
    }
    if (choices) options.choices = choices;
    if (type === "FilePathField") options.categories = categoriesOf(field);
    if (type === "DocumentUUIDField" && typeof field.embedded === "boolean") options.embedded = field.embedded;
    const target = { DocumentUUIDField: field.type, ForeignDocumentField: field.model?.documentName }[type];
    if (documentNames.includes(target)) options.documentType = target;
    // Rules that Foundry lacks, as Sheetsmith's own export writes them.
    const rules = field.options?.sheetsmith;
    if (rules && !isStandIn(rules)) Object.assign(options, rules, { type });
    return options;
}
