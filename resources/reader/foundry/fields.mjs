// foundry.data.fields. They keep their options and fill in initial values; validating is left to Sheetsmith.
import { deepClone, isPlainObject } from "./utils.mjs";

/** @typedef {Record<string, any>} Options */

export class DataField {
    /**
     * @param {Options} [options]
     * @param {Options} [context]
     */
    constructor(options, context) {
        const self = /** @type {Options} */ (this);
        self.name = context?.name;
        self.parent = context?.parent;
        /** @type {Options} */
        this.options = options ?? {};
        for (const [key, fallback] of Object.entries(/** @type {any} */ (this.constructor)._defaults))
            Reflect.set(this, key, key in this.options ? this.options[key] : fallback);
        for (const key of self.choices ? ["nullable", "blank"] : []) {
            if (key in self && !(key in this.options)) self[key] = false;
        }
    }

    /** @returns {Options} */
    static get _defaults() {
        return {
            required: false,
            nullable: false,
            initial: undefined,
            readonly: false,
            gmOnly: false,
            persisted: true,
            label: "",
            hint: "",
            placeholder: "",
            validationError: "",
        };
    }

    /** @type {string} */
    get fieldPath() {
        const { parent, name } = /** @type {Options} */ (this);
        return [parent?.fieldPath, name].filter(Boolean).join(".");
    }

    /** @type {(this: any, data?: unknown) => any} */
    getInitialValue(data) {
        if (this.initial !== undefined)
            return typeof this.initial === "function" ? this.initial(data) : deepClone(this.initial);
        if (!this.required) return undefined;
        if (this.blank) return "";
        if (this instanceof ArrayField) return [];
        if (this instanceof SchemaField) return this._cleanType({});
        if (this.nullable) return null;
        return this instanceof ObjectField ? {} : undefined;
    }

    /** @type {(value: any, options?: Options, state?: Options) => any} */
    clean(value, options = {}, state = {}) {
        if (value === undefined) return this.getInitialValue(options.source ?? {});
        return value === null ? null : this._cleanType(this._cast(value), options, state);
    }

    /** @type {(value: any) => any} */
    _cast(value) {
        return value;
    }

    /** @type {(value: any, options?: Options, state?: Options) => any} */
    _cleanType(value) {
        return value;
    }

    /** @type {(value: any, model?: unknown, options?: Options) => any} */
    initialize(value) {
        return value;
    }

    /** @type {(value: any) => any} */
    toObject(value) {
        return value;
    }

    /** @type {(action: Function, value?: unknown, options?: Options) => any} */
    apply(action, value, options) {
        return action.call(this, value, options);
    }

    validate() {}

    /** @type {(value: any, options?: Options) => void} */
    _validateType() {}

    migrateSource() {}
}

/**
 * A class that differs from its base in its defaults alone.
 * @param {typeof DataField} base
 * @param {Options} defaults
 * @returns {typeof DataField}
 */
function withDefaults(base, defaults) {
    return class extends base {
        static get _defaults() {
            return { ...super._defaults, ...defaults };
        }
    };
}

/** @type {(field: any, name: string, parent: DataField) => any} */
function adopt(field, name, parent) {
    return field instanceof DataField ? Object.assign(field, { name, parent }) : field;
}

const unset = undefined;
const plainNumber = { required: true, nullable: false, initial: 0 };
const optionalText = { nullable: true, blank: false, initial: null };

export class AnyField extends withDefaults(DataField, { nullable: true, serializable: false }) {}
export class BooleanField extends withDefaults(DataField, { required: true, initial: false }) {}

export class NumberField extends withDefaults(DataField, {
    nullable: true,
    min: unset,
    max: unset,
    step: unset,
    integer: false,
    positive: false,
    choices: unset,
}) {}
export class AngleField extends withDefaults(NumberField, { ...plainNumber, min: 0, max: 360, normalize: true }) {}
export class AlphaField extends withDefaults(NumberField, { ...plainNumber, initial: 1, min: 0, max: 1 }) {}
export class HueField extends withDefaults(NumberField, { ...plainNumber, min: 0, max: 1 }) {}
export class IntegerSortField extends withDefaults(NumberField, { ...plainNumber, integer: true }) {}

export class StringField extends withDefaults(DataField, { blank: true, trim: true, choices: unset }) {}
export class HTMLField extends withDefaults(StringField, { required: true }) {}
export class JSONField extends withDefaults(StringField, { blank: false, trim: false }) {}
export class JavaScriptField extends withDefaults(StringField, { required: true }) {}
export class ColorField extends withDefaults(StringField, optionalText) {}
export class FilePathField extends withDefaults(StringField, {
    ...optionalText,
    categories: unset,
    base64: false,
    wildcard: false,
    virtual: false,
}) {}
export class DocumentUUIDField extends withDefaults(StringField, {
    ...optionalText,
    required: true,
    type: unset,
    embedded: unset,
    relative: false,
}) {}

export class DocumentTypeField extends withDefaults(StringField, { required: true, blank: false }) {
    /** @param {unknown} _documentClass @param {Options} [options] @param {Options} [context] */
    constructor(_documentClass, options, context) {
        super(options, context);
    }
}

export class DocumentIdField extends withDefaults(StringField, { ...optionalText, required: true, readonly: true }) {
    /** @param {unknown} value */
    _validateType(value) {
        if (!isValidId(value)) throw new Error("This is not an id.");
    }
}

export class ForeignDocumentField extends withDefaults(DocumentIdField, { readonly: false, idOnly: false }) {
    /** @param {any} model @param {Options} [options] @param {Options} [context] */
    constructor(model, options, context) {
        super(options, context);
        this.model = model;
    }
}
export class DocumentAuthorField extends ForeignDocumentField {}

export class ObjectField extends withDefaults(DataField, { required: true }) {}
export class DocumentFlagsField extends ObjectField {}
export class DocumentOwnershipField extends ObjectField {}
export class DocumentStatsField extends ObjectField {}

export class TypedObjectField extends withDefaults(ObjectField, { validateKey: unset, expandKeys: true }) {
    /** @param {DataField} element @param {Options} [options] @param {Options} [context] */
    constructor(element, options, context) {
        super(options, context);
        this.element = adopt(element, "element", this);
    }
}

export class ArrayField extends withDefaults(DataField, { required: true, min: unset, max: unset }) {
    /** @param {any} element @param {Options} [options] @param {Options} [context] */
    constructor(element, options, context) {
        super(options, context);
        this.element = adopt(
            element?.defineSchema && !(element instanceof DataField) ? new EmbeddedDataField(element) : element,
            "element",
            this,
        );
    }
}

export class SetField extends ArrayField {
    /** @param {any} value */
    initialize(value) {
        return value && new Set(value);
    }
}

export class SchemaField extends withDefaults(DataField, { required: true }) {
    /** @param {Record<string, any>} fields @param {Options} [options] @param {Options} [context] */
    constructor(fields, options, context) {
        super(options, context);
        /** @type {Record<string, any>} */
        this.fields = this._initialize(fields);
    }

    /** @param {Record<string, any>} fields */
    _initialize(fields) {
        return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, adopt(field, name, this)]));
    }

    /** @param {Record<string, any>} fields */
    extendFields(fields) {
        Object.assign(this.fields, this._initialize(fields));
    }

    /** @param {string[]} names */
    removeFields(names) {
        for (const name of names) delete this.fields[name];
    }

    keys() {
        return Object.keys(this.fields);
    }

    values() {
        return Object.values(this.fields);
    }

    entries() {
        return Object.entries(this.fields);
    }

    [Symbol.iterator]() {
        return this.values().values();
    }

    /** @param {string} name */
    has(name) {
        return name in this.fields;
    }

    /** @param {string} name */
    get(name) {
        return this.fields[name];
    }

    /** @param {string | string[]} path */
    getField(path) {
        const names = Array.isArray(path) ? path : path.split(".");
        return names.reduce(
            (/** @type {any} */ field, name) => field?.element ?? (field?.fields ?? field?.types)?.[name],
            this,
        );
    }

    /** @type {(value: any, options?: Options) => any} */
    _cleanType(value, options) {
        for (const [name, field] of this.entries())
            value[name] = field.clean(value[name], { source: value, ...options });
        return value;
    }

    /** @type {(value: any, model?: unknown) => any} */
    initialize(value, model) {
        return (
            value &&
            Object.fromEntries(this.entries().map(([name, field]) => [name, field.initialize(value[name], model, {})]))
        );
    }

    /** @type {(action: Function, value?: any, options?: Options) => any} */
    apply(action, value, options) {
        action.call(this, value, options);
        return Object.fromEntries(
            this.entries().map(([name, field]) => [name, field.apply(action, value?.[name], options)]),
        );
    }
}

export class EmbeddedDataField extends SchemaField {
    /** @param {any} model @param {Options} [options] @param {Options} [context] */
    constructor(model, options, context) {
        super({}, options, context);
        this.model = model;
        // Asked for late, since a model may contain itself.
        Object.defineProperty(this, "fields", { get: () => model.schema.fields, configurable: true });
    }

    /** @type {(value: any, parent?: unknown) => any} */
    initialize(value, parent) {
        return value && new this.model(value, { parent });
    }
}
export class EmbeddedDocumentField extends EmbeddedDataField {}

export class TypedSchemaField extends withDefaults(DataField, { required: true }) {
    /** @param {Record<string, any>} types @param {Options} [options] @param {Options} [context] */
    constructor(types, options, context) {
        super(options, context);
        /** @param {any} type */
        const schemaOf = type =>
            type instanceof DataField
                ? type
                : isPlainObject(type)
                  ? new SchemaField(type)
                  : new EmbeddedDataField(type);
        this.types = Object.fromEntries(
            Object.entries(types).map(([name, type]) => [name, adopt(schemaOf(type), name, this)]),
        );
    }
}

/** @param {unknown} id */
export function isValidId(id) {
    return typeof id === "string" && /^[a-zA-Z0-9]{16}$/.test(id);
}
