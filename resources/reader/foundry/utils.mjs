// The part of foundry.utils that schemas and CONFIG are built with.
import { arrayMethods } from "./builtins.mjs";

/**
 * @param {any} value
 * @returns {value is Record<string, any>}
 */
export function isPlainObject(value) {
    return (
        typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value))
    );
}

/** @param {any} value */
export function getType(value) {
    if (value === null) return "null";
    if (typeof value !== "object") return typeof value;
    if (isPlainObject(value)) return "Object";
    return [Array, Set, Map, Promise, Error].find(type => value instanceof type)?.name ?? "Unknown";
}

/** @type {(value: any) => any} */
export function deepClone(value) {
    if (Array.isArray(value)) return value.map(deepClone);
    return isPlainObject(value)
        ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, deepClone(item)]))
        : value;
}

/** @param {unknown} value */
export function duplicate(value) {
    return JSON.parse(JSON.stringify(value) ?? "null");
}

/** @type {(object: any, path: string) => any} */
export function getProperty(object, path) {
    if (!path || !object) return undefined;
    return Object.hasOwn(object, path)
        ? object[path]
        : String(path)
              .split(".")
              .reduce((part, key) => part?.[key], object);
}

/** @type {(object: any, path: string) => boolean} */
export function hasProperty(object, path) {
    return getProperty(object, path) !== undefined;
}

/** @type {(object: any, path: string, value: unknown) => boolean} */
export function setProperty(object, path, value) {
    const keys = String(path).split(".");
    const last = /** @type {string} */ (keys.pop());
    return Reflect.set(
        keys.reduce((part, key) => (part[key] ??= {}), object),
        last,
        value,
    );
}

/** @type {(object: any, path: string) => boolean} */
export function deleteProperty(object, path) {
    const cut = path.lastIndexOf(".");
    return delete (cut < 0 ? object : getProperty(object, path.slice(0, cut)))?.[path.slice(cut + 1)];
}

/** @type {(object: any) => any} */
export function expandObject(object) {
    if (!isPlainObject(object)) return object;
    const expanded = {};
    for (const [path, value] of Object.entries(object)) setProperty(expanded, path, expandObject(value));
    return expanded;
}

/** @type {(object: any) => Record<string, any>} */
export function flattenObject(object) {
    return Object.fromEntries(
        Object.entries(object ?? {}).flatMap(([key, value]) =>
            isPlainObject(value) && !isEmpty(value)
                ? Object.entries(flattenObject(value)).map(([path, leaf]) => [`${key}.${path}`, leaf])
                : [[key, value]],
        ),
    );
}

/** @type {(original: any, other?: any, options?: Record<string, boolean>) => any} */
export function mergeObject(original, other = {}, options = {}) {
    const { insertKeys = true, insertValues = true, overwrite = true, recursive = true, inplace = true } = options;
    const merged = inplace ? original : deepClone(original);
    const isDotted = Object.keys(other ?? {}).some(key => key.includes("."));
    for (const [key, value] of Object.entries((isDotted ? expandObject(other) : other) ?? {})) {
        if (key.startsWith("-=")) delete merged[key.slice(2)];
        else if (key.startsWith("==")) merged[key.slice(2)] = value;
        else if (recursive && isPlainObject(value) && isPlainObject(merged[key]))
            mergeObject(merged[key], value, { insertKeys: insertValues, insertValues, overwrite });
        else if (Object.hasOwn(merged, key) ? overwrite : insertKeys)
            merged[key] = isPlainObject(value) ? deepClone(value) : value;
    }
    return merged;
}

/** @param {any} value */
export function isEmpty(value) {
    if (value instanceof Set || value instanceof Map) return value.size === 0;
    return value === undefined || value === null || (typeof value === "object" && Object.keys(value).length === 0);
}

/** @param {object} object */
export function invertObject(object) {
    return Object.fromEntries(Object.entries(object).map(([key, value]) => [value, key]));
}

/** @type {(candidate: any, base: any) => boolean} */
export function isSubclass(candidate, base) {
    return (
        typeof candidate === "function" && (candidate === base || Object.prototype.isPrototypeOf.call(base, candidate))
    );
}

/** @type {(version: unknown, than: unknown) => boolean} */
export function isNewerVersion(version, than) {
    return String(version).localeCompare(String(than), "en", { numeric: true }) > 0;
}

export function randomID(length = 16) {
    return Array.from({ length }, () => Math.floor(Math.random() * 36).toString(36)).join("");
}

/** @param {unknown} value */
const itself = value => value;
// Left unfrozen, since nothing that is read depends on a refused change.
export { itself as debounce, itself as deepFreeze, itself as deepSeal, itself as throttle };

/** A Map that iterates over its values. */
export class Collection extends Map {
    /** @returns {any} */
    [Symbol.iterator]() {
        return this.values();
    }

    get contents() {
        return [...this.values()];
    }

    /** @param {string} name */
    getName(name) {
        return this.contents.find(entry => entry.name === name);
    }
}
Object.assign(Collection.prototype, arrayMethods(["every", "filter", "find", "map", "reduce", "some"]));

export class Color extends Number {
    /** @param {unknown} value */
    static from(value) {
        return new this(typeof value === "string" ? parseInt(value.replace("#", ""), 16) : Number(value));
    }

    static fromString = this.from;

    get css() {
        return `#${this.valueOf().toString(16).padStart(6, "0")}`;
    }

    toString() {
        return this.css;
    }

    toJSON() {
        return this.css;
    }
}
