// Turns a model's scripts into a chain of prototypes, the base model's at the far end.

/**
 * A script, as Script::asFunction() writes it.
 * @typedef {(inherited: (self: object) => object, mark: Mark) => Record<string, unknown>} Module
 * @typedef {(line: number, isLoop: boolean) => void} Mark
 */

/** @type {Map<string, Record<string, unknown>>} */
const exportsByScript = new Map();
/** @type {Map<string, object>} */
const prototypes = new Map();
const scriptName = Symbol("script");

/** Every model has these, so that `super` always finds them. */
const root = {
    prepareBaseData() {},
    prepareDerivedData() {},
    modifyRollData() {},
    applyCustomChange() {},
    validateJoint() {},
    migrateData: (/** @type {unknown} */ source) => source,
    update: refuseChange("update"),
    updateSource: refuseChange("updateSource"),
};

/** @param {string} method */
export function refuseChange(method) {
    return () => {
        throw new TypeError(
            `${method}() cannot be called here, since prepared values are never stored. Assign instead.`,
        );
    };
}

/**
 * @param {string} name
 * @param {Module} module
 * @param {Mark} mark
 */
export function defineScript(name, module, mark) {
    exportsByScript.set(
        name,
        module(self => inheritedBy(self, name), mark),
    );
}

/**
 * What `super` stands for in a script. That depends on the object, because models combine their bases freely.
 * @param {any} self
 * @param {string} script
 */
function inheritedBy(self, script) {
    let link = self;
    while (link && Object.getOwnPropertyDescriptor(link, scriptName)?.value !== script)
        link = Object.getPrototypeOf(link);
    if (!link) throw new TypeError("super works only in a function that is called as a method of the model");
    const base = Object.getPrototypeOf(link);
    /** @type {Record<string, unknown>} */
    const bound = {};
    for (const key in base) bound[key] = typeof base[key] === "function" ? base[key].bind(self) : base[key];
    return bound;
}

/**
 * @param {string[]} scripts Later ones override earlier ones.
 * @returns {object}
 */
export function prototypeOf(scripts) {
    if (scripts.length === 0) return root;
    const key = scripts.join("\n");
    let prototype = prototypes.get(key);
    if (!prototype) {
        const own = scripts[scripts.length - 1];
        prototype = Object.assign(Object.create(prototypeOf(scripts.slice(0, -1))), exportsByScript.get(own));
        prototypes.set(key, Object.defineProperty(/** @type {object} */ (prototype), scriptName, { value: own }));
    }
    return /** @type {object} */ (prototype);
}
