// foundry.abstract's data models, and the core models that packages build on.
import { attempt } from "./errors.mjs";
import { AnyField, ArrayField, NumberField, SchemaField, SetField, StringField } from "./fields.mjs";
import { deepClone, mergeObject } from "./utils.mjs";

/** @type {WeakMap<object, SchemaField>} */
const schemas = new WeakMap();
/** @type {((model: typeof DataModel) => never) | undefined} */
let watcher;

/**
 * The first model that `action` cleans data with or constructs. The action is cut short there.
 * @param {() => unknown} action
 */
export function modelUsedBy(action) {
    /** @type {typeof DataModel | undefined} */
    let used;
    watcher = model => {
        used ??= model;
        throw used;
    };
    attempt(action);
    watcher = undefined;
    return used;
}

export class DataModel {
    /** @type {string[]} */
    static LOCALIZATION_PREFIXES = [];

    /** @param {any} data @param {any} options */
    constructor(data = {}, { parent = null, ...options } = {}) {
        watcher?.(new.target);
        Object.defineProperty(this, "parent", { value: parent, configurable: true, writable: true });
        this._source = new.target.cleanData(deepClone(data), {}, {});
        this._configure(options);
        this._initialize(options);
    }

    /** @returns {Record<string, any>} */
    static defineSchema() {
        throw new Error(`${this.name} defines no schema.`);
    }

    /** @returns {SchemaField} */
    static get schema() {
        if (!schemas.has(this)) schemas.set(this, new SchemaField(this.defineSchema()));
        return /** @type {SchemaField} */ (schemas.get(this));
    }

    get schema() {
        return /** @type {typeof DataModel} */ (this.constructor).schema;
    }

    /** @type {(source?: any, options?: any, state?: any) => any} */
    static cleanData(source = {}, options = {}) {
        watcher?.(this);
        return this.schema.clean(source, options);
    }

    /** @param {unknown} source */
    static fromSource(source) {
        return new this(source);
    }

    /** @param {unknown} source */
    static migrateData(source) {
        return source;
    }

    /** @param {unknown} source */
    static migrateDataSafe(source) {
        return source;
    }

    /** @param {unknown} source */
    static shimData(source) {
        return source;
    }

    static validateJoint() {}

    /** @type {(options?: unknown) => void} */
    _configure() {}

    /** @type {(options?: unknown) => void} */
    _initialize() {
        for (const [name, field] of this.schema.entries())
            Reflect.set(this, name, field.initialize(this._source[name], this, {}));
    }

    /** @param {unknown} changes */
    updateSource(changes) {
        mergeObject(this._source, changes);
        this._initialize();
        return changes;
    }

    validate() {
        return true;
    }

    toObject() {
        return deepClone(this._source);
    }

    toJSON() {
        return this.toObject();
    }
}

export class TypeDataModel extends DataModel {
    prepareBaseData() {}

    prepareDerivedData() {}
}

export class ActiveEffectTypeDataModel extends TypeDataModel {
    static defineSchema() {
        const change = new SchemaField({
            key: new StringField({ required: true }),
            type: new StringField({ required: true, blank: false, initial: "add" }),
            value: new AnyField({ required: true, serializable: true, initial: "" }),
            phase: new StringField({ required: true, blank: false, initial: "initial" }),
            priority: new NumberField(),
        });
        return { changes: new ArrayField(change) };
    }
}

export class RegionBehaviorType extends TypeDataModel {
    static events = {};

    /** @param {{initial?: string[]}} options */
    static _createEventsField({ initial } = {}) {
        return new SetField(new StringField({ required: true }), { initial });
    }
}
