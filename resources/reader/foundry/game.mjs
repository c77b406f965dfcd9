// `game`: a game master in an empty world, before any document is loaded.
import { attempt } from "./errors.mjs";
import { DataField } from "./fields.mjs";
import { DataModel } from "./models.mjs";
import { partly, standIn } from "./stand-in.mjs";
import { makeI18n } from "./texts.mjs";
import { Collection, isSubclass } from "./utils.mjs";

/** @import { Package } from "../session.mjs" */

const newestGeneration = 14;
const collections = "actors cards combats folders items journal macros messages packs playlists scenes tables users";
const services =
    `audio canvas clipboard collections compendiumArt data documentIndex gamepad issues keybindings keyboard
    model mouse permissions socket template time tooltip tours video webrtc workers`.split(/\s+/);

/** @param {Record<string, unknown>} values the world's own */
function makeSettings(values) {
    const settings = new Map();
    /** @type {(scope: string, key: string) => unknown} */
    const get = (scope, key) => {
        const name = `${scope}.${key}`;
        const { type, default: fallback } = settings.get(name) ?? {};
        const value = name in values ? values[name] : fallback;
        if (type instanceof DataField) return value ?? type.getInitialValue({});
        if (isSubclass(type, DataModel)) return attempt(() => new type(value ?? {})) ?? value;
        return value === undefined && scope === "core" ? standIn(key) : value;
    };
    return partly({
        settings,
        get,
        register: (/** @type {string} */ scope, /** @type {string} */ key, /** @type {object} */ setting) =>
            void settings.set(`${scope}.${key}`, setting),
        set: async (/** @type {string} */ scope, /** @type {string} */ key, /** @type {unknown} */ value) =>
            (values[`${scope}.${key}`] = value),
    });
}

/**
 * The newest Foundry that the system says it runs on.
 * @param {any} manifest
 */
function generationFor({ compatibility, compatibleCoreVersion }) {
    return parseInt(compatibility?.verified ?? compatibility?.maximum ?? compatibleCoreVersion) || newestGeneration;
}

/** @param {Package} each */
function packageObject({ id, manifest }) {
    const relationships = { systems: [], requires: [], recommends: [], ...manifest.relationships };
    return { flags: {}, documentTypes: {}, packs: [], ...manifest, id, relationships, active: true };
}

/**
 * @param {Package[]} packages
 * @param {Record<string, unknown>} settings
 */
export function makeGame(packages, settings) {
    const system = packages.find(({ kind }) => kind === "system") ?? packages[0];
    const generation = generationFor(system.manifest);
    const version = `${generation}.999`;
    const modules = packages.filter(each => each.kind !== "system");
    return {
        ...Object.fromEntries(services.map(name => [name, standIn(name)])),
        ...Object.fromEntries(collections.split(" ").map(name => [name, new Collection()])),
        documentTypes: partly({}, kind => Object.keys(system.manifest.documentTypes?.[kind] ?? {})),
        i18n: makeI18n(packages.flatMap(({ english }) => english)),
        modules: new Collection(modules.map(each => [each.id, packageObject(each)])),
        ready: false,
        release: { generation, build: 999, version },
        settings: makeSettings(settings),
        system: packageObject(system),
        user: partly({ isGM: true }),
        version,
        view: "game",
        world: partly({ flags: {} }),
    };
}
