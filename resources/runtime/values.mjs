// Between the live values that scripts work with, and JSON.

/** What a document is known by, where a value points at one. */
export const address = Symbol("address");

const deepest = 150;

/**
 * A copy that is JSON: a set becomes a list, a map an object, and a document its UUID. Functions are left out, and so
 * is a value that holds itself.
 * @param {any} value
 * @param {unknown[]} holders
 * @returns {any}
 */
export function plain(value, holders = []) {
    if (typeof value !== "object" || value === null) return typeof value === "function" ? undefined : value;
    if (value[address] !== undefined) return value[address];
    if (holders.length > deepest || holders.includes(value)) return undefined;
    if (value instanceof Date) return value.toJSON();
    holders.push(value);
    /** @type {any} */
    let copy = {};
    if (Array.isArray(value) || value instanceof Set) {
        copy = [];
        value.forEach((/** @type {unknown} */ item) => copy.push(plain(item, holders)));
    } else if (value instanceof Map) {
        value.forEach((item, key) => define(copy, String(key), plain(item, holders)));
    } else {
        for (const key of Object.keys(value)) define(copy, key, plain(value[key], holders));
    }
    holders.pop();
    return copy;
}

/**
 * An assignment that takes "__proto__" as a key like any other.
 * @param {any} object
 * @param {string} key
 * @param {unknown} value
 */
function define(object, key, value) {
    if (key !== "__proto__") object[key] = value;
    else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/**
 * Paths come from users' effects, so they never lead into a prototype.
 * @param {any} holder
 * @param {string} key
 */
function member(holder, key) {
    if (holder instanceof Set) return Array.from(holder)[Number(key)];
    const isOwn = typeof holder === "object" && holder !== null && Object.prototype.hasOwnProperty.call(holder, key);
    return isOwn ? holder[key] : undefined;
}

/**
 * @param {any} root
 * @param {string[]} path
 * @returns {any}
 */
export function valueAt(root, path) {
    return path.reduce(member, root);
}

/**
 * Creates the objects on the way. A set stays a set, and what has a model's methods keeps them.
 * @param {any} root
 * @param {string[]} path
 * @param {any} value
 * @param {boolean} isSet
 */
export function assignAt(root, path, value, isSet = false) {
    let holder = root;
    for (const key of path.slice(0, -1)) {
        const next = member(holder, key);
        if (typeof next !== "object" || next === null) define(holder, key, {});
        holder = member(holder, key);
    }
    const key = path[path.length - 1];
    const old = member(holder, key);
    if (Array.isArray(value) && (isSet || old instanceof Set)) {
        define(holder, key, new Set(value));
    } else if (isRecord(old) && isRecord(value)) {
        for (const stale of Object.keys(old)) if (!(stale in value)) delete old[stale];
        for (const each of Object.keys(value)) assignAt(old, [each], value[each]);
    } else {
        define(holder, key, value);
    }
}

/** @param {unknown} value */
function isRecord(value) {
    return Object.prototype.toString.call(value) === "[object Object]";
}

/**
 * Gives an object a property that copies and results leave out, and that a field of the same name keeps.
 * @param {object} object
 * @param {string | symbol} key
 * @param {() => unknown} get
 */
export function provide(object, key, get) {
    if (!Object.prototype.hasOwnProperty.call(object, key))
        Object.defineProperty(object, key, { get, configurable: true });
}
