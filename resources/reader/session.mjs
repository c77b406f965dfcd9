// The entry of all that runs beside the packages' scripts, in their context. It is spoken to in JSON text.
import { collectLists } from "./describe/lists.mjs";
import { describePackage } from "./describe/package.mjs";
import { explain } from "./foundry/errors.mjs";
import { installGlobals, takeLastMiss } from "./foundry/globals.mjs";
import { fireFor, setListener } from "./foundry/hooks.mjs";

export { answerFetch, takeFetches } from "./foundry/browser.mjs";
export { explain };

/**
 * @typedef {{id: string, kind: string, manifest: any, template?: any, english: any[]}} Package
 * @typedef {Package & {problems: string[], lists: import("./describe/lists.mjs").Lists}} Progress
 */

/** @type {Progress[]} */
let packages = [];
/** @type {Progress} */
let current;
/** @type {import("./describe/lists.mjs").Lists} */
let listsSoFar = {};
/** @type {string[]} */
const missed = [];

/** @param {string} request */
export function start(request) {
    const { packages: given, settings, globals } = JSON.parse(request);
    installGlobals(given, settings, globals);
    packages = given.map((/** @type {Package} */ each) => ({ ...each, problems: [], lists: {} }));
    listsSoFar = collectLists();
}

/** @param {string} id the package whose code runs next */
export function enter(id) {
    const next = /** @type {Progress} */ (packages.find(each => each.id === id));
    if (current && next !== current) creditLists();
    current = next;
    setListener(id);
}

/** @param {string} hook */
export function fire(hook) {
    fireFor(current.id, hook, error => fail(`The ${hook} hook: ${explain(error)}`));
}

/** @param {string} message */
export function fail(message) {
    current.problems.push(message);
    noteMiss(message);
}

/** @param {string} message of a failure, whose cause may be the last thing that a script asked for in vain */
function noteMiss(message) {
    const miss = takeLastMiss();
    if (miss && /undefined|not defined|not a function|not a constructor/.test(message)) missed.push(miss);
}

/** @param {string} wanted the ids of the packages to describe */
export function finish(wanted) {
    creditLists();
    const ids = JSON.parse(wanted);
    const readings = Object.fromEntries(
        packages.filter(({ id }) => ids.includes(id)).map(each => [each.id, describePackage(each, listsSoFar)]),
    );
    const failures = Object.values(readings).flatMap(reading => reading.failures.filter(({ type }) => type));
    noteMiss(failures.map(({ message }) => message).join());
    const troubles = failures.length + packages.flatMap(({ problems }) => problems).length;
    return JSON.stringify({ readings, troubles, missed });
}

/** Gives the current package the entries that have appeared in CONFIG since it was entered. */
function creditLists() {
    const now = collectLists();
    for (const [name, list] of Object.entries(now)) {
        const own = Object.entries(list).filter(
            ([key, label]) => listsSoFar[name]?.[key] !== label || current.lists[name]?.[key],
        );
        if (own.length) current.lists[name] = Object.fromEntries(own);
    }
    for (const name of Object.keys(current.lists)) {
        if (!now[name]) delete current.lists[name];
    }
    listsSoFar = now;
}
