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

const standIns = `canvas fromUuid fromUuidSync getTemplate gsap io keyboard loadTemplates logCompatibilityWarning parseUuid
    renderTemplate tinymce ui`.split(/\s+/);
const coreSettings = `Canvas Dice TextEditor TinyMCE WebRTC canvasTextStyle compatibility compendium controlIcons cursors debug
    defaultFontFamily fontDefinitions i18n queries sounds specialStatusEffects supportedLanguages time ui ux
    weatherEffects`.split(/\s+/);

const documents = makeDocuments();

/** @type {Record<string, any>} */
export const CONFIG = {
    ...documents.config,
    ...Object.fromEntries(coreSettings.map(name => [name, standIn(name)])),
    statusEffects: [],
};

function foundryNamespace() {
    return partly({
        CONST,
        abstract: partly({ DataModel, TypeDataModel, Document }),
        data: partly({
            ActiveEffectTypeDataModel,
            fields: partly({ ...fields }, name => (name.endsWith("Field") ? class extends fields.AnyField {} : undefined)),
            regionBehaviors: partly({ RegionBehaviorType }),
            validators: partly({ isValidId: fields.isValidId }),
        }),
        documents: partly({ ...documents.classes }),
        helpers: partly({ Hooks }),
        utils: partly({ ...utils, fetchJsonWithTimeout: fetchJson }),
    });
}

/** Foundry and the browser have hundreds of global classes, so any unknown name that looks like one is a stand-in. */
function answerClassNames() {
    /** @param {string | symbol} key */
    const isClassName = key => typeof key === "string" && /^([A-Z]+[a-z]|PIXI$|URL$)/.test(key);
    const classes = partly({}, key => (isClassName(key) ? standIn(key) : undefined));
    Object.setPrototypeOf(globalThis, new Proxy(classes, { has: (target, key) => key in target || isClassName(key) }));
}

/**
 * @param {import("../session.mjs").Package[]} packages
 * @param {Record<string, unknown>} settings
 * @param {string[]} missed globals that an earlier attempt lacked
 */
export function installGlobals(packages, settings, missed) {
    installBuiltins();
    const game = makeGame(packages, settings);
    Object.assign(globalThis, {
        ...Object.fromEntries([...standIns, ...missed].map(name => [name, standIn(name)])),
        ...browserGlobals(),
        ...utils,
        ...documents.classes,
        CONFIG,
        CONST,
        Hooks,
        _loc: game.i18n.localize,
        foundry: foundryNamespace(),
        game,
        getDocumentClass: (/** @type {string} */ name) => CONFIG[name]?.documentClass,
    });
    answerClassNames();
}
