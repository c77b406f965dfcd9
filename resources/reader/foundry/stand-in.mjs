// What the packages get for every part of Foundry and the browser that has no bearing on schemas.

/** What a stand-in becomes in a text, so that such a text can be kept out of the result. */
export const standInMark = "\uFFFC";

const standIns = new WeakSet();
// A loop such as `while (node = node.parent)` would never end on stand-ins.
const mostUses = 100_000;
let uses = 0;

/** @param {any} value */
export function isStandIn(value) {
    return standIns.has(value) || (typeof value === "string" && value.includes(standInMark));
}

/**
 * Something that can be read, called, constructed, extended and iterated, and that remembers what is assigned to it.
 * @param {string} name
 * @returns {any}
 */
export function standIn(name) {
    if (++uses % mostUses === 0) throw new Error(`The script goes round in circles on Foundry's ${name}.`);
    const target = function () {};
    target.prototype = Object.create(anyMember);
    /** @type {any} */
    const proxy = new Proxy(target, {
        get(_, key, receiver) {
            if (key === Symbol.toPrimitive)
                return (/** @type {string} */ hint) => (hint === "number" ? 0 : standInMark);
            if (key === "name" && receiver === proxy) return standInMark;
            if (key === Symbol.iterator) return () => [].values();
            if (key in target || !isAnswered(key)) return Reflect.get(target, key, receiver);
            const value = standIn(key);
            Object.defineProperty(target, key, { value, writable: true, configurable: true });
            return value;
        },
        set(_, key, value, receiver) {
            if (key === "prototype") return Reflect.set(target, key, value);
            return Reflect.defineProperty(receiver, key, {
                value,
                writable: true,
                configurable: true,
                enumerable: true,
            });
        },
        apply: (_, __, [base]) =>
            name.endsWith("Mixin") && typeof base === "function" ? class extends base {} : standIn(name),
        construct: (_, __, subclass) => (subclass === proxy ? standIn(name) : Object.create(subclass.prototype)),
    });
    standIns.add(proxy);
    return proxy;
}

/**
 * Lets `members` answer for the keys that it lacks, and keep the answer.
 * @param {object} members
 * @param {(key: string) => unknown} [answer]
 * @returns {any}
 */
export function partly(members, answer = standIn) {
    return new Proxy(members, {
        get(target, key, receiver) {
            if (key in target || !isAnswered(key)) return Reflect.get(target, key, receiver);
            const value = answer(key);
            if (value !== undefined) Object.defineProperty(target, key, { value, writable: true, configurable: true });
            return value;
        },
    });
}

/**
 * @param {string | symbol} key
 * @returns {key is string}
 */
function isAnswered(key) {
    return typeof key === "string" && key !== "then" && key !== "toJSON";
}

/**
 * The end of a prototype chain that has every method.
 * @type {any}
 */
export const anyMember = new Proxy(
    {},
    {
        get: (target, key, receiver) =>
            key in target || !isAnswered(key) ? Reflect.get(target, key, receiver) : standIn(key),
    },
);
