// Answers what model/preparation asks of the scripts. It runs in QJSEngine, which has no class fields or object spread.
import { loadDocuments, rollDataOf } from "./documents.mjs";
import { defineScript, prototypeOf } from "./methods.mjs";
import { assignAt, plain, valueAt } from "./values.mjs";

/** @typedef {import("./documents.mjs").Document} Document */
/**
 * @typedef {object} Host The C++ side.
 * @property {() => string} request
 * @property {(code: string, script: number) => Error | import("./methods.mjs").Module} compile
 * @property {(script: number, line: number, isLoop: boolean) => void} mark
 */

// Kept from before any script ran, since one may replace them.
const { parse, stringify } = JSON;

/** @type {Document[]} */
let levels = [];

/**
 * A mistake in a script, as opposed to an error that it throws to refuse a value.
 * @param {unknown} thrown
 */
function isMistake(thrown) {
    const overflows = thrown instanceof RangeError && thrown.message.includes("call stack");
    return overflows || [TypeError, ReferenceError, SyntaxError].some(kind => thrown instanceof kind);
}

/**
 * JSON would store these as null, and so lose the value that was there.
 * @param {string} key
 * @param {unknown} value
 */
function refuseNonNumbers(key, value) {
    if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError(`"${key}" would become ${value}`);
    return value;
}

/** @param {Document} document */
function ownData(document) {
    return Object.assign({}, document);
}

/** @param {{level: number, path: string[], method: string, args: unknown[]}} request */
function callMethod({ level, path, method, args }) {
    const self = valueAt(levels[level], path);
    return self[method](...args);
}

/** @type {Record<string, (request: any, host: Host, text: string) => unknown>} */
const handlers = {
    define({ name, number, code }, host) {
        const module = host.compile(code, number);
        if (module instanceof Error) throw module;
        defineScript(name, module, (line, isLoop) => host.mark(number, line, isLoop));
    },
    load(request, _host, text) {
        levels = loadDocuments(request.levels, () => parse(text).levels);
    },
    call: callMethod,
    run(request) {
        callMethod(request);
    },
    // False or a message if the method refuses its argument.
    judge(request) {
        try {
            return callMethod(request) !== false;
        } catch (thrown) {
            if (isMistake(thrown)) throw thrown;
            return thrown instanceof Error ? thrown.message : String(thrown);
        }
    },
    // For migrations, which change the data or return other data. Nothing if it stays as it is.
    transform({ scripts, method, data, context }) {
        const before = stringify(data);
        const returned = Object.create(prototypeOf(scripts))[method](data, context);
        const after = typeof returned === "object" && returned !== null ? returned : data;
        stringify(after, refuseNonNumbers);
        return stringify(after) === before ? undefined : after;
    },
    get: ({ level, path }) => valueAt(ownData(levels[level]), path),
    set: ({ level, path, value, isSet }) => assignAt(levels[level], path, value, isSet),
    addStatuses({ level, statuses }) {
        for (const status of statuses) levels[level].statuses.add(status);
    },
    lookUp({ level, paths }) {
        const data = rollDataOf(levels[level]);
        return paths.map((/** @type {string[]} */ path) => valueAt(data, path));
    },
    result: () => levels.map(ownData),
};

/**
 * @param {object} global
 * @param {Host} host
 */
export function install(global, host) {
    const answer = () => {
        const text = host.request();
        const request = parse(text);
        return stringify({ value: plain(handlers[request.do](request, host, text)) });
    };
    Object.defineProperty(global, "$answer", { value: answer });
}
