// Gives data models the functions of their scripts as methods.

/**
 * @typedef {any} ModelClass
 * @typedef {(inherited: (self: object) => any) => Record<string, any>} Script
 */

/**
 * What `super` finds where no base has the method.
 * @type {Record<string | symbol, Function>}
 */
const defaults = {
    prepareBaseData() {},
    prepareDerivedData() {},
    modifyRollData() {},
    applyCustomChange() {},
    validateJoint() {},
    migrateData: (/** @type {unknown} */ source) => source,
};

/**
 * Calls a method on plain data, for Foundry asks for some things before there is an instance.
 * @param {ModelClass} Model
 * @param {string} name
 * @param {object | undefined} data
 * @param {unknown} argument
 */
export function callMethod(Model, name, data, argument) {
    const self = Object.create(Model.prototype, Object.getOwnPropertyDescriptors(data ?? {}));
    return Model.prototype[name].call(self, argument);
}

/**
 * @param {ModelClass} Base
 * @param {Script} script
 */
function withScript(Base, script) {
    /** @param {object} self */
    const inherited = self =>
        new Proxy(defaults, {
            get(_, name) {
                const member = Reflect.get(Base.prototype, name, self) ?? defaults[name];
                return typeof member === "function" ? member.bind(self) : member;
            },
        });
    const methods = script(inherited);
    /** @type {ModelClass} */
    const Model = class extends Base {};
    for (const [name, value] of Object.entries(methods))
        Object.defineProperty(Model.prototype, name, { value, writable: true, configurable: true });

    // These two are static in Foundry. The first script that has one connects it, and later ones override the method.
    if (methods.validateJoint && !Base.prototype.validateJoint) {
        Model.validateJoint = function (/** @type {object} */ data) {
            Base.validateJoint.call(this, data);
            if (callMethod(this, "validateJoint", data, data) === false) throw new Error("The data is not valid.");
        };
    }
    if (methods.migrateData && !Base.prototype.migrateData) {
        Model.migrateData = function (/** @type {object} */ source) {
            return Base.migrateData.call(this, callMethod(this, "migrateData", source, source) ?? source);
        };
    }
    return Model;
}

/**
 * A subclass with the scripts' methods. A later script overrides an earlier one.
 * @param {ModelClass} Base
 * @param {...Script} scripts
 * @returns {ModelClass}
 */
export function withScripts(Base, ...scripts) {
    return scripts.reduce(withScript, Base);
}

/**
 * Adds a model's fields, texts and scripts to a subtype that is already registered.
 * @param {Record<string, ModelClass>} dataModels
 * @param {string} type
 * @param {ModelClass} Addition
 * @param {...Script} scripts
 */
export function extendSubtype(dataModels, type, Addition, ...scripts) {
    const Base = dataModels[type];
    // The addition alone would make Foundry drop all the other data.
    if (!Base) return;
    dataModels[type] = class extends withScripts(Base, ...scripts) {
        static LOCALIZATION_PREFIXES = [...Base.LOCALIZATION_PREFIXES, ...Addition.LOCALIZATION_PREFIXES];

        static defineSchema() {
            return { ...super.defineSchema(), ...Addition.defineSchema.call(this) };
        }
    };
}
