// What Foundry adds to JavaScript's own objects, and what browsers have that Node 18 lacks.

let chances = 0;

/** How often chance or the clock has been asked. A value that moves this count is not the same each time. */
export function chancesTaken() {
    return chances;
}

/**
 * @param {object} target
 * @param {Record<string, (this: any, ...args: any[]) => unknown>} methods
 */
function supply(target, methods) {
    for (const [name, value] of Object.entries(methods)) {
        if (!(name in target)) Object.defineProperty(target, name, { value, writable: true, configurable: true });
    }
}

/**
 * Methods that an iterable borrows from arrays.
 * @param {string[]} names
 * @param {(result: any) => unknown} [convert]
 */
export function arrayMethods(names, convert = result => result) {
    return Object.fromEntries(
        names.map(name => [
            name,
            /** @this {Iterable<unknown>} @param {unknown[]} args */
            function (...args) {
                return convert(/** @type {any} */ ([...this])[name](...args));
            },
        ]),
    );
}

/**
 * @param {Iterable<unknown>} items
 * @param {(item: unknown, index: number) => unknown} keyOf
 */
function groups(items, keyOf) {
    const found = new Map();
    [...items].forEach((item, index) => {
        const key = keyOf(item, index);
        found.set(key, [...(found.get(key) ?? []), item]);
    });
    return found;
}

function supplyCollections() {
    supply(Array, { fromRange: (count, min = 0) => Array.from({ length: count }, (_, index) => index + min) });
    supply(Array.prototype, {
        deepFlatten() {
            return this.flat(Infinity);
        },
        equals(other) {
            return JSON.stringify(this) === JSON.stringify(other);
        },
        filterJoin(separator) {
            return this.filter(Boolean).join(separator);
        },
        findSplice(test, ...replacement) {
            const index = this.findIndex(test);
            return index < 0 ? null : this.splice(index, 1, ...replacement)[0];
        },
        partition(test) {
            return [this.filter((/** @type {unknown} */ item) => !test(item)), this.filter(test)];
        },
        toReversed() {
            return [...this].reverse();
        },
        toSorted(compare) {
            return [...this].sort(compare);
        },
        toSpliced(start, count = Infinity, ...items) {
            const copy = [...this];
            copy.splice(start, count, ...items);
            return copy;
        },
        with(index, item) {
            return this.toSpliced(index, 1, item);
        },
    });
    supply(Set.prototype, {
        ...arrayMethods(["every", "find", "reduce", "some"]),
        ...arrayMethods(["filter", "map"], items => new Set(items)),
        difference(other) {
            return new Set([...this].filter(item => !other.has(item)));
        },
        equals(other) {
            return this.size === other.size && this.isSubsetOf(other);
        },
        first() {
            return [...this][0];
        },
        intersection(other) {
            return new Set([...this].filter(item => other.has(item)));
        },
        intersects(other) {
            return this.intersection(other).size > 0;
        },
        isDisjointFrom(other) {
            return !this.intersects(other);
        },
        isSubset(other) {
            return this.isSubsetOf(other);
        },
        isSubsetOf(other) {
            return this.difference(other).size === 0;
        },
        isSupersetOf(other) {
            return other.isSubsetOf(this);
        },
        symmetricDifference(other) {
            return this.union(other).difference(this.intersection(other));
        },
        toObject() {
            return [...this];
        },
        union(other) {
            return new Set([...this, ...other.keys()]);
        },
    });
    const iterator = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    supply(iterator, {
        ...arrayMethods(["every", "find", "forEach", "reduce", "some"]),
        ...arrayMethods(["filter", "flatMap", "map"], items => items.values()),
        drop(count) {
            return [...this].slice(count).values();
        },
        take(count) {
            return [...this].slice(0, count).values();
        },
        toArray() {
            return [...this];
        },
    });
    supply(globalThis, {
        Iterator: Object.assign(function () {}, {
            prototype: iterator,
            from: (/** @type {Iterable<unknown>} */ items) => [...items].values(),
        }),
    });
    supply(Map, { groupBy: groups });
    supply(Object, { groupBy: (items, keyOf) => Object.fromEntries(groups(items, keyOf)) });
}

function supplyScalars() {
    supply(String.prototype, {
        capitalize() {
            return this.charAt(0).toUpperCase() + this.slice(1);
        },
        compare(other) {
            return Number(this > other) - Number(this < other);
        },
        slugify({ replacement = "-", strict = false, lowercase = true } = {}) {
            const plain = this.normalize("NFD").replace(/\p{M}/gu, "").trim();
            const slug = (strict ? plain.replace(/[^a-z\d\s-]/gi, "") : plain).replace(/[\s-]+/g, replacement);
            return lowercase ? slug.toLowerCase() : slug;
        },
        stripScripts() {
            return this;
        },
        titleCase() {
            return this.toLowerCase().replace(/(?<=^| )./g, (/** @type {string} */ first) => first.toUpperCase());
        },
    });
    supply(Number, {
        fromString: Number,
        isNumeric: value => value !== null && value !== "" && !Array.isArray(value) && !Number.isNaN(Number(value)),
    });
    supply(Number.prototype, {
        almostEqual(other, margin = 1e-8) {
            return Math.abs(this - other) < margin;
        },
        between(a, b) {
            return this >= Math.min(a, b) && this <= Math.max(a, b);
        },
        ordinalString() {
            return this + ((Math.floor(this / 10) % 10 !== 1 && ["", "st", "nd", "rd"][this % 10]) || "th");
        },
        paddedString(digits) {
            return String(this).padStart(digits, "0");
        },
        signedString() {
            return (this < 0 ? "" : "+") + this;
        },
        toNearest(step = 1) {
            return Math.round(this / step) * step;
        },
    });
    /** @type {(value: number, min: number, max: number) => number} */
    const clamp = (value, min, max) => Math.min(max, Math.max(min, value));
    supply(Math, {
        clamp,
        clamped: clamp,
        mix: (a, b, weight) => a + (b - a) * weight,
        toDegrees: angle => (angle * 180) / Math.PI,
        toRadians: angle => (angle * Math.PI) / 180,
    });
    supply(RegExp, { escape: text => text.replace(/[-/\\^$*+?.()|[\]{}]/g, "\\$&") });
}

function watchChance() {
    const { random } = Math;
    Math.random = () => (chances++, random());
    globalThis.Date = new Proxy(Date, {
        get: (target, key) => (key === "now" && chances++, Reflect.get(target, key)),
        construct: (target, args, subclass) => (args.length || chances++, Reflect.construct(target, args, subclass)),
    });
}

export function installBuiltins() {
    supplyCollections();
    supplyScalars();
    supply(Promise, {
        try: async (action, ...args) => action(...args),
        withResolvers() {
            const settlers = {};
            const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
            return { promise, ...settlers };
        },
    });
    watchChance();
}
