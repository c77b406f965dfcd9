// The part of CONST that turns up in choices and initial values.
import { documentNames } from "./documents.mjs";
import { partly } from "./stand-in.mjs";

/** @type {(names: string, first?: number) => Record<string, number>} */
function numbered(names, first = 0) {
    return Object.fromEntries(names.split(" ").map((name, index) => [name, first + index]));
}

const chatStyles = numbered("OTHER OOC IC EMOTE");

export const CONST = partly({
    ACTIVE_EFFECT_MODES: numbered("CUSTOM MULTIPLY ADD DOWNGRADE UPGRADE OVERRIDE"),
    ALL_DOCUMENT_TYPES: documentNames,
    BASE_DOCUMENT_TYPE: "base",
    CHAT_MESSAGE_STYLES: chatStyles,
    CHAT_MESSAGE_TYPES: chatStyles,
    DEFAULT_TOKEN: "icons/svg/mystery-man.svg",
    DICE_ROLL_MODES: { PUBLIC: "publicroll", PRIVATE: "gmroll", BLIND: "blindroll", SELF: "selfroll" },
    DOCUMENT_OWNERSHIP_LEVELS: numbered("INHERIT NONE LIMITED OBSERVER OWNER", -1),
    SORT_INTEGER_DENSITY: 100000,
    TOKEN_DISPOSITIONS: numbered("SECRET HOSTILE NEUTRAL FRIENDLY", -2),
    USER_ROLES: numbered("NONE PLAYER TRUSTED ASSISTANT GAMEMASTER"),
});
