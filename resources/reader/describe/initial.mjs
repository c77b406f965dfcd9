// Initial values. Foundry cleans them when it uses them, while a model file's must suit the field as they stand.
import { chancesTaken } from "../foundry/builtins.mjs";
import { documentNames } from "../foundry/documents.mjs";
import { attempt } from "../foundry/errors.mjs";
import { DataField, isValidId } from "../foundry/fields.mjs";
import { isStandIn } from "../foundry/stand-in.mjs";
import { asContent } from "../foundry/texts.mjs";
import { isPlainObject } from "../foundry/utils.mjs";
import { defaultsOf } from "./options.mjs";

/** @import { Definition } from "./options.mjs" */

/** @type {Record<string, string>} */
const extensions = {
    IMAGE: "apng avif bmp gif jpeg jpg png svg tiff webp",
    VIDEO: "m4v mp4 ogv webm",
    AUDIO: "aac flac m4a mid mp3 ogg opus wav webm",
    TEXT: "csv json md pdf tsv txt xml yaml yml",
    FONT: "otf ttf woff woff2",
    GRAPHICS: "fbx glb gltf mtl obj stl usdz",
    HTML: "handlebars hbs html",
    get TEXTURE() {
        return `${this.IMAGE} ${this.VIDEO} basis ktx2`;
    },
};

/**
 * The value that the package gives a field, as plain JSON, and whether it is another one each time.
 * @param {any} field
 * @returns {{value: any, varies: boolean}}
 */
export function initialOf(field) {
    if (field.initial === undefined && field.getInitialValue === DataField.prototype.getInitialValue)
        return { value: undefined, varies: false };
    const before = chancesTaken();
    const value = attempt(() =>
        JSON.parse(
            JSON.stringify(field.getInitialValue({}), (_, item) => {
                if (isStandIn(item) || (typeof item === "number" && !Number.isFinite(item)))
                    throw new Error("JSON cannot hold this.");
                return item instanceof Set ? [...item] : asContent(item);
            }),
        ),
    );
    return { value, varies: chancesTaken() !== before };
}

/** @type {(options: Definition, value: string | number) => boolean} */
function isChoice({ choices }, value) {
    return !choices || (Array.isArray(choices) ? choices.includes(value) : Object.hasOwn(choices, value));
}

/** @type {(options: Definition, value: unknown) => number | undefined} */
function suitedNumber(options, value) {
    const { min = -Infinity, max = Infinity, step, integer, positive, type } = options;
    if (value === "" || typeof value === "object") return undefined;
    const number = Math.min(max, Math.max(min, integer ? Math.round(Number(value)) : Number(value)));
    const steps = step ? (number - (options.min ?? 0)) / step : 0;
    const wraps = number === max && (options.normalize || type === "HueField");
    const suits =
        Number.isFinite(number) && Math.abs(steps - Math.round(steps)) < 1e-9 && !wraps && !(positive && number <= 0);
    return suits && isChoice(options, number) ? number : undefined;
}

/** @type {(options: Definition, text: string) => boolean} */
function hasForm({ type, categories, documentType, embedded }, text) {
    switch (type) {
        case "ColorField":
            return /^#[\da-f]{6}$/i.test(text);
        case "DocumentIdField":
        case "ForeignDocumentField":
            return isValidId(text);
        case "DocumentUUIDField": {
            const kind = /^(?:Compendium\.[\w-]+\.[\w-]+\.)?([A-Z]\w+)\.[a-zA-Z\d]{16}$/.exec(text)?.[1] ?? "";
            return documentNames.includes(kind) && !embedded && kind === (documentType ?? kind);
        }
        case "FilePathField":
            return categories.some((/** @type {string} */ name) =>
                extensions[name].split(" ").some(ending => text.toLowerCase().endsWith(`.${ending}`)),
            );
        case "JSONField":
            return attempt(() => JSON.parse(text)) !== undefined;
        default:
            return true;
    }
}

/** @type {(options: Definition, value: unknown) => string | undefined} */
function suitedText(options, value) {
    if (typeof value === "object" && options.type !== "JSONField") return undefined;
    let text = typeof value === "object" ? JSON.stringify(value) : String(value);
    if (options.trim) text = text.trim();
    if (options.type === "ColorField") text = text.replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");
    if (text === "") return options.blank ? text : undefined;
    return hasForm(options, text) && isChoice(options, text) ? text : undefined;
}

/**
 * `value` as the field would clean it, or undefined if it would be refused.
 * @param {Definition} definition
 * @param {any} value
 * @param {Record<string, Definition>} models the model files that definitions name
 * @returns {any}
 */
export function suited(definition, value, models) {
    const options = defaultsOf(definition.type);
    if (definition.choices) Object.assign(options, { nullable: false }, "blank" in options && { blank: false });
    Object.assign(options, definition);
    if (value === undefined || value === null) return value === null && options.nullable ? null : undefined;
    if ("integer" in options) return suitedNumber(options, value);
    if ("blank" in options) return suitedText(options, value);

    /** @type {(fieldAt: (key: string) => Definition | undefined) => object} */
    const members = fieldAt =>
        Object.fromEntries(
            Object.entries(value).flatMap(([key, item]) => {
                const field = fieldAt(key);
                const member = field && suited(field, item, models);
                return member === undefined ? [] : [[key, member]];
            }),
        );
    /** @type {(schema: Definition) => object | undefined} */
    const record = ({ fields, model }) => {
        const children = fields ?? models[model].fields;
        const result = members(key => children[key]);
        const isComplete = Object.entries(children).every(
            ([key, child]) => key in result || canStartEmpty(child, models),
        );
        return isComplete ? result : undefined;
    };
    switch (options.type) {
        case "AnyField":
            return options.serializable && typeof value === "string" ? value.trim() : value;
        case "BooleanField":
            return typeof value === "string" ? value === "true" : typeof value !== "object" && Boolean(value);
        case "ArrayField":
        case "SetField": {
            const items = Array.isArray(value) ? value.map(item => suited(options.element, item, models)) : [undefined];
            return items.includes(undefined) || items.length < options.min || items.length > options.max
                ? undefined
                : items;
        }
    }
    if (!isPlainObject(value)) return undefined;
    if (options.element) return members(() => options.element);
    if (!options.types) return options.type === "ObjectField" ? value : record(options);
    const variant = Object.hasOwn(options.types, value.type) && record(options.types[value.type]);
    return variant ? { ...variant, type: value.type } : undefined;
}

/**
 * Whether a field has something to start as when no value is given.
 * @type {(definition: Definition, models: Record<string, Definition>) => boolean}
 */
function canStartEmpty(definition, models) {
    const { required, initial, randomInitial, element, min, type } = { ...defaultsOf(definition.type), ...definition };
    if (!required || randomInitial || suited(definition, initial, models) !== undefined) return true;
    if (element || type === "ObjectField") return !min;
    const children = definition.fields ?? models[definition.model]?.fields;
    if (children) return Object.values(children).every(child => canStartEmpty(child, models));
    return [null, ""].some(empty => suited(definition, empty, models) !== undefined);
}
