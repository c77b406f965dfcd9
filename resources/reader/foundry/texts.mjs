// game.i18n. Keys stay keys, so that labels follow the user's language; only a text put together from parts is English.
import { isStandIn, partly, standIn } from "./stand-in.mjs";
import { flattenObject } from "./utils.mjs";

/** @type {Map<string, string>} */
const english = new Map();
const localized = new Set();

/**
 * A value for a document, where the key that a script had localized would be no use.
 * @param {any} value
 */
export function asContent(value) {
    return localized.has(value) ? english.get(value) : value;
}

/** @param {string} text */
export function isTextKey(text) {
    return english.has(text);
}

/**
 * A label as a model file holds it: a key, or plain text without keys in it.
 * @param {unknown} text
 */
export function asLabel(text) {
    if (typeof text !== "string" || !text || isStandIn(text)) return undefined;
    return english.has(text) ? text : text.replace(/[\w-]+(\.[\w-]+)+/g, key => english.get(key) ?? key);
}

/** @type {(key: string, data?: Record<string, unknown>) => string} */
function format(key, data) {
    const text = english.get(key);
    if (text !== undefined) localized.add(key);
    if (!text?.includes("{") || typeof data !== "object" || !data) return key;
    return text.replace(/\{(\w+)\}/g, (whole, name) =>
        name in data ? (english.get(String(data[name])) ?? String(data[name])) : whole,
    );
}

/** @param {unknown[]} files the packages' English language files */
export function makeI18n(files) {
    for (const [key, text] of files.flatMap(file => Object.entries(flattenObject(file)))) {
        if (typeof text === "string") english.set(key, text);
    }
    return partly({
        constructor: standIn("Localization"),
        lang: "en",
        translations: {},
        _fallback: {},
        localize: format,
        format,
        has: isTextKey,
        getListFormatter: (/** @type {Intl.ListFormatOptions} */ options) => new Intl.ListFormat("en", options),
        sortObjects: (/** @type {unknown[]} */ objects) => objects,
    });
}
