// Compares what a package has registered with what it declares, and describes each subtype.
import { documentNames } from "../foundry/documents.mjs";
import { explain } from "../foundry/errors.mjs";
import { CONFIG } from "../foundry/globals.mjs";
import { ModelFiles } from "./models.mjs";

/** @import { Progress } from "../session.mjs" */

/**
 * The bare names of a package's subtypes of one document kind.
 * @param {Progress} owner
 * @param {string} kind
 * @param {string[]} registered
 */
function subtypesOf({ id, kind: packageKind, manifest, template }, kind, registered) {
    const listed = template?.[kind]?.types;
    const declared = [...Object.keys(manifest.documentTypes?.[kind] ?? {}), ...(Array.isArray(listed) ? listed : [])];
    const own =
        packageKind === "system"
            ? registered
            : registered.filter(type => type.startsWith(`${id}.`)).map(type => type.slice(id.length + 1));
    // Foundry offers no subtype that is merely registered, but for the one that every kind has.
    return new Set([...declared, ...own.filter(type => type === "base" || !declared.length)]);
}

/**
 * @param {Progress} owner
 * @param {import("./lists.mjs").Lists} allLists
 * @returns {import("../read.mjs").Reading}
 */
export function describePackage(owner, allLists) {
    const models = new ModelFiles(allLists);
    /** @type {import("../read.mjs").Failure[]} */
    const failures = owner.problems.map(message => ({ type: null, message }));
    for (const kind of documentNames) {
        const registered = CONFIG[kind]?.dataModels ?? {};
        for (const subtype of subtypesOf(owner, kind, Object.keys(registered))) {
            const type = `${kind}.${subtype}`;
            try {
                const model = registered[owner.kind === "system" ? subtype : `${owner.id}.${subtype}`];
                if (!/^[^/\\\p{Cc}]{1,150}$/u.test(subtype))
                    throw new Error("Its name cannot be that of a model file.");
                if (model) models.add(type, model);
                else failures.push({ type, message: "The scripts register no model for it." });
            } catch (error) {
                failures.push({ type, message: explain(error) });
            }
        }
    }
    return { models: models.files, lists: owner.lists, failures };
}
