// Turns model classes into model files.
import { DataField, isValidId } from "../foundry/fields.mjs";
import { Document } from "../foundry/documents.mjs";
import { DataModel } from "../foundry/models.mjs";
import { isStandIn } from "../foundry/stand-in.mjs";
import { asLabel } from "../foundry/texts.mjs";
import { isPlainObject, isSubclass } from "../foundry/utils.mjs";
import { initialOf, suited } from "./initial.mjs";
import { categoriesOf, defaultsOf, kindOf, optionsOf } from "./options.mjs";
import { elementOf, keysOf, modelFor, takesAnyText, typeNamesInConfig, variantLabel, variantsOf } from "./probes.mjs";

/** @import { Definition } from "./options.mjs" */

/**
 * The `keys` of a map that Sheetsmith exported. Foundry keeps an option that it does not know, and ignores it.
 * @param {any} field
 */
function offeredKeys({ options }) {
    const keys = options?.keys;
    const isList = Array.isArray(keys) || isPlainObject(keys);
    return isList && Object.values(keys).every(label => typeof label === "string") ? keys : undefined;
}

/** The model files of one package. */
export class ModelFiles {
    /** @type {Record<string, Definition>} */
    files = {};
    /** @type {Map<unknown, string>} */
    #sharedNames = new Map();
    /** @type {{model: unknown, migrates: boolean}[]} the models being described, outermost first */
    #open = [];
    #typeNames = typeNamesInConfig();
    #lists;

    /** @param {import("./lists.mjs").Lists} lists */
    constructor(lists) {
        this.#lists = lists;
    }

    /**
     * @param {string} name as "Actor.npc"
     * @param {any} model
     */
    add(name, model) {
        if (!isSubclass(model, DataModel)) throw new Error("Its model is built on a class that only Foundry has.");
        this.files[name] = this.#file(model);
    }

    /** @param {any} model */
    #file(model) {
        const state = { model, migrates: model.migrateData !== DataModel.migrateData };
        this.#open.push(state);
        try {
            const fields = this.#fields(model.schema.fields);
            const prefixes = [...(model.LOCALIZATION_PREFIXES ?? [])].filter(
                prefix => typeof prefix === "string" && !isStandIn(prefix),
            );
            return {
                ...(state.migrates && { migrates: true }),
                ...(prefixes.length && { localizationPrefixes: prefixes }),
                fields,
            };
        } finally {
            this.#open.pop();
        }
    }

    #noteMigration() {
        for (const state of this.#open) state.migrates = true;
    }

    /**
     * The name of a nested model's file. A model that contains itself, and one of Foundry's own, has none.
     * @param {any} model
     */
    #shared(model) {
        if (
            !isSubclass(model, DataModel) ||
            isSubclass(model, Document) ||
            this.#open.some(state => state.model === model)
        )
            return undefined;
        let name = this.#sharedNames.get(model);
        if (!name) {
            const file = this.#file(model);
            // Names become file names, which may ignore case.
            const taken = new Set(Object.keys(this.files).map(each => each.toLowerCase()));
            const stem = String(model.name).replace(/\W/g, "") || "Model";
            name = stem;
            for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}${count}`;
            this.files[name] = file;
            this.#sharedNames.set(model, name);
        }
        if (this.files[name].migrates) this.#noteMigration();
        return name;
    }

    /**
     * @param {Record<string, unknown>} fields
     * @returns {Record<string, Definition>}
     */
    #fields(fields) {
        const named = Object.entries(fields).filter(
            ([key, field]) => field && /^[^.]+$/.test(key) && key !== "_source" && !isStandIn(key),
        );
        return Object.fromEntries(named.map(([key, field]) => [key, this.#field(field)]));
    }

    /**
     * @param {any} field
     * @returns {Definition}
     */
    #field(field, isEntry = false) {
        if (!(field instanceof DataField)) return { type: "AnyField" };
        if (field.migrateSource !== DataField.prototype.migrateSource || "_migrate" in field) this.#noteMigration();
        const { type, ...content } = this.#shape(field);
        const definition = optionsOf(field, type, isEntry);

        const { value, varies } = initialOf(field);
        if (varies && isValidId(value) && ["DocumentIdField", "StringField"].includes(type) && !definition.choices)
            definition.randomInitial = true;
        const initial = varies ? undefined : suited({ ...definition, ...content }, value, this.files);
        const isImplied =
            initial === defaultsOf(type).initial ||
            (content.element && JSON.stringify(initial) === "[]" && definition.required !== false);
        if (initial !== undefined && !isImplied) definition.initial = initial;
        // Foundry would make up a value, so its absence is no fault.
        if (varies && !definition.randomInitial) definition.required = false;

        const keys =
            type === "TypedObjectField" && !varies && (offeredKeys(field) ?? keysOf(field, value, this.#lists));
        return { ...definition, ...(keys && { keys }), ...content };
    }

    /**
     * A field's kind and what it contains.
     * @param {any} field
     * @returns {Definition}
     */
    #shape(field) {
        const type = kindOf(field);
        switch (type) {
            case "SchemaField":
                return { type, fields: this.#fields(field.fields) };
            case "EmbeddedDataField":
                return this.#embedded(field.model);
            case "ArrayField":
            case "SetField":
            case "TypedObjectField":
                return { type, element: this.#field(field.element, true) };
            case "TypedSchemaField":
                return this.#variants(
                    Object.entries(field.types).map(([name, schema]) => ({
                        type: name,
                        model: schema.model,
                        fields: schema.model ? undefined : schema.fields,
                        label:
                            asLabel(schema.label) ??
                            (schema.model && variantLabel(schema.model, this.#typeNames.get(name))),
                    })),
                );
            case "ObjectField":
                return this.#hiddenShape(field);
            case "FilePathField":
                return { type: categoriesOf(field).length ? type : "StringField" };
            default:
                return { type: takesAnyText(field) ? "StringField" : type };
        }
    }

    /** @param {any} field an object field, which may be a map or hand its values to models */
    #hiddenShape(field) {
        const element = elementOf(field);
        if (element) return { type: "TypedObjectField", element: this.#field(element, true) };
        const variants = variantsOf(field, this.#typeNames);
        return variants.length ? this.#variants(variants) : this.#embedded(modelFor(field));
    }

    /** @param {unknown} model */
    #embedded(model) {
        const name = this.#shared(model);
        return name ? { type: "EmbeddedDataField", model: name } : { type: "ObjectField" };
    }

    /** @param {{type: string, label?: string, model?: unknown, fields?: Record<string, unknown>}[]} variants */
    #variants(variants) {
        /** @type {Definition} */
        const types = {};
        for (const { type, label, model, fields } of variants) {
            const content = fields ? { fields: this.#fields(fields) } : { model: this.#shared(model) };
            if (!content.fields && !content.model) return { type: "ObjectField" };
            // A label that several variants inherit does not tell them apart.
            const isOwn = label && variants.filter(other => other.label === label).length === 1;
            types[type] = { ...(isOwn && { label }), ...content };
        }
        return variants.length ? { type: "TypedSchemaField", types } : { type: "ObjectField" };
    }
}
