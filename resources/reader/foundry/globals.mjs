import { browserGlobals, fetchJson } from "./browser.mjs";
import { installBuiltins } from "./builtins.mjs";
import { CONST } from "./constants.mjs";
import { Document, makeDocuments } from "./documents.mjs";
import * as fields from "./fields.mjs";
import { makeGame } from "./game.mjs";
import { Hooks } from "./hooks.mjs";
import { ActiveEffectTypeDataModel, DataModel, RegionBehaviorType, TypeDataModel } from "./models.mjs";
import { partly, standIn } from "./stand-in.mjs";
import * as utils from "./utils.mjs";

const standIns =
    `canvas fromUuid fromUuidSync getTemplate gsap io keyboard loadTemplates logCompatibilityWarning parseUuid
    renderTemplate tinymce ui`.split(/\s+/);
const coreSettings =
    `Canvas Dice TextEditor TinyMCE WebRTC canvasTextStyle compatibility compendium controlIcons cursors debug
    defaultFontFamily fontDefinitions i18n queries sounds specialStatusEffects supportedLanguages time ui ux
    weatherEffects`.split(/\s+/);

const coreStatuses = `dead unconscious sleep stun prone restrain paralysis fly blind deaf silence fear burning frozen
    shock corrode bleeding disease poison curse regen degen hover burrow upgrade downgrade invisible target eye bless
    fireShield coldShield magicShield holyShield`.split(/\s+/);

const documents = makeDocuments();

/** @type {Record<string, any>} */
export const CONFIG = {
    ...documents.config,
    ...Object.fromEntries(coreSettings.map(name => [name, standIn(name)])),
    statusEffects: coreStatuses.map(id => ({ id, name: id[0].toUpperCase() + id.slice(1) })),
};

/** @type {string | undefined} */
let lastMiss;

/** The global, or the member of `CONFIG` or `game` (as "CONFIG.name"), that was last asked for in vain. */
export function takeLastMiss() {
    const miss = lastMiss;
    lastMiss = undefined;
    return miss;
}

/**
 * Unknown members stay undefined at first, since packages add their own with `??=`.
 * @param {string} name
 * @param {object} members
 * @param {string[]} missed
 */
function watched(name, members, missed) {
    return partly(members, key => {
        if (missed.includes(`${name}.${key}`)) return standIn(key);
        lastMiss = `${name}.${key}`;
        return undefined;
    });
}

function foundryNamespace() {
    return partly({
        CONST,
        abstract: partly({ DataModel, TypeDataModel, Document }),
        data: partly({
            ActiveEffectTypeDataModel,
            fields: partly({ ...fields }, name =>
                name.endsWith("Field") ? class extends fields.AnyField {} : undefined,
            ),
            regionBehaviors: partly({ RegionBehaviorType }),
            validators: partly({ isValidId: fields.isValidId }),
        }),
        documents: partly({ ...documents.classes }),
        helpers: partly({ Hooks }),
        utils: partly({ ...utils, fetchJsonWithTimeout: fetchJson }),
    });
}

/** Foundry and the browser have hundreds of global classes, so any unknown name that looks like one is a stand-in. */
function answerUnknownGlobals() {
    const unknown = partly({}, key => {
        if (/^([A-Z]+[a-z]|PIXI$|URL$)/.test(key)) return standIn(key);
        lastMiss = key;
        return undefined;
    });
    Object.setPrototypeOf(globalThis, new Proxy(unknown, { has: (target, key) => target[key] !== undefined }));
}

/**
 * @param {import("../session.mjs").Package[]} packages
 * @param {Record<string, unknown>} settings
 * @param {string[]} missed globals, and members of `CONFIG` and `game`, that an earlier attempt lacked
 */
export function installGlobals(packages, settings, missed) {
    installBuiltins();
    const game = makeGame(packages, settings);
    Object.assign(globalThis, {
        ...Object.fromEntries(
            [...standIns, ...missed.filter(name => !name.includes("."))].map(name => [name, standIn(name)]),
        ),
        ...browserGlobals(),
        ...utils,
        ...documents.classes,
        CONFIG: watched("CONFIG", CONFIG, missed),
        CONST,
        Hooks,
        _loc: game.i18n.localize,
        foundry: foundryNamespace(),
        game: watched("game", game, missed),
        getDocumentClass: (/** @type {string} */ name) => CONFIG[name]?.documentClass,
    });
    answerUnknownGlobals();
}
