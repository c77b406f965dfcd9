import { setImmediate as nextTurn } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Folder } from "./folder.mjs";
import { Realm } from "./realm.mjs";

/**
 * @typedef {{id: string, kind: "system" | "module", folder: string, manifest: any}} Package
 * @typedef {{packages: Package[], settings?: Record<string, unknown>}} Request
 * @typedef {{type: string | null, message: string}} Failure
 * @typedef {{models: Record<string, any>, lists: Record<string, Record<string, string>>, failures: Failure[]}} Reading
 * @typedef {{readings: Record<string, Reading>, troubles: number, missed: string[]}} Outcome
 * @typedef {typeof import("./session.mjs")} Session
 */

const mostAttempts = 8;
const mostFetchRounds = 200;

/**
 * The system is read alone first, so that its result holds whichever modules are on.
 * @param {Request} request
 * @returns {Promise<Record<string, Reading>>}
 */
export async function readPackages({ packages, settings = {} }) {
    const systems = packages.filter(({ kind }) => kind === "system");
    const modules = packages.filter(({ kind }) => kind !== "system");
    return {
        ...(systems.length ? await readTogether(systems, systems, settings) : {}),
        ...(modules.length ? await readTogether(packages, modules, settings) : {}),
    };
}

/**
 * Starts over with a stand-in for each global that the scripts turn out to miss.
 * @param {Package[]} packages
 * @param {Package[]} wanted
 * @param {Record<string, unknown>} settings
 */
async function readTogether(packages, wanted, settings) {
    /** @type {string[]} */
    const globals = [];
    /** @type {Outcome | undefined} */
    let best;
    for (let attempt = 1; ; attempt++) {
        const session = await run(packages, settings, globals);
        /** @type {Outcome} */
        const outcome = JSON.parse(session.finish(JSON.stringify(wanted.map(({ id }) => id))));
        if (!best || outcome.troubles < best.troubles) best = outcome;
        const news = outcome.missed.filter(name => !globals.includes(name));
        if (!news.length || attempt === mostAttempts) return best.readings;
        globals.push(...news);
    }
}

/**
 * @param {Package[]} packages
 * @param {Record<string, unknown>} settings
 * @param {string[]} globals
 */
async function run(packages, settings, globals) {
    const mounts = new Map(packages.map(each => [addressOf(each), new Folder(each.folder)]));
    mounts.set("/reader/", new Folder(fileURLToPath(new URL(".", import.meta.url))));
    const realm = new Realm(mounts);
    const session = /** @type {Session} */ ((await realm.runModule("/reader/session.mjs")).namespace);
    session.start(JSON.stringify({ packages: packages.map(withFiles), settings, globals }));

    for (const each of packages) {
        session.enter(each.id);
        // Foundry serves its animation library to the packages that list it.
        for (const file of listed(each.manifest?.scripts).filter(name => !name.startsWith("greensock/")))
            await load(realm, session, file, async () => realm.runScript(addressOf(each) + file));
        for (const file of listed(each.manifest?.esmodules))
            await load(realm, session, file, () => realm.runModule(addressOf(each) + file));
    }
    for (const hook of ["init", "i18nInit", "setup"]) {
        for (const { id } of packages) {
            session.enter(id);
            session.fire(hook);
            await settle(realm, session);
        }
    }
    return session;
}

/**
 * @param {Realm} realm
 * @param {Session} session
 * @param {string} file
 * @param {() => Promise<unknown>} evaluate
 */
async function load(realm, session, file, evaluate) {
    /** @type {string | undefined} */
    let problem = "It waits for something that only Foundry provides.";
    evaluate().then(
        () => (problem = undefined),
        // The packages' own errors have a stack that says where they arose; ours say it in words.
        error => (problem = error instanceof Error ? error.message : session.explain(error)),
    );
    await settle(realm, session);
    if (problem) session.fail(`${file}: ${problem}`);
}

/**
 * Lets the scripts' promises run out, and serves the files that they fetch from their packages.
 * @param {Realm} realm
 * @param {Session} session
 */
async function settle(realm, session) {
    for (let round = 0; round < mostFetchRounds; round++) {
        await nextTurn();
        const addresses = JSON.parse(session.takeFetches());
        if (!addresses.length) return;
        for (const address of addresses) {
            let text;
            try {
                text = realm.read(address);
            } catch {
                // The script gets a 404.
            }
            session.answerFetch(address, text);
        }
    }
}

/** @param {Package} each */
function withFiles({ id, kind, folder, manifest }) {
    const files = new Folder(folder);
    const languages = Array.isArray(manifest?.languages) ? manifest.languages : [];
    return {
        id,
        kind,
        manifest: manifest ?? {},
        template: kind === "system" ? files.json("template.json") : undefined,
        english: languages
            .filter((/** @type {any} */ entry) => entry?.lang === "en")
            .map((/** @type {any} */ entry) => files.json(entry.path)),
    };
}

/** @param {Package} each */
function addressOf({ kind, id }) {
    return `/${kind}s/${id}/`;
}

/** @param {unknown} files */
function listed(files) {
    return [files]
        .flat()
        .filter(file => typeof file === "string")
        .map(file => file.replace(/^\.?\//, ""));
}
