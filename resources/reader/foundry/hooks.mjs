import { attempt } from "./errors.mjs";

/** @typedef {{id: number, hook: string, listener: string, action: Function, once: boolean}} Registration */

/** @type {Set<Registration>} */
const registrations = new Set();
let listener = "";
let lastId = 0;

/** @param {string} id the package that hooks are registered for from now on */
export function setListener(id) {
    listener = id;
}

/**
 * Calls one package's handlers. As in Foundry, one that fails does not stop the others.
 * @param {string} id
 * @param {string} hook
 * @param {(error: unknown) => void} report
 */
export function fireFor(id, hook, report) {
    for (const each of registrations) {
        if (each.hook !== hook || each.listener !== id) continue;
        try {
            Promise.resolve(call(each, [])).catch(report);
        } catch (error) {
            report(error);
        }
    }
}

/** @type {(registration: Registration, args: unknown[]) => unknown} */
function call(registration, args) {
    if (registration.once) registrations.delete(registration);
    return registration.action(...args);
}

export class Hooks {
    static events = {};

    /** @type {(hook: string, action: Function, options?: {once?: boolean}) => number} */
    static on(hook, action, { once = false } = {}) {
        registrations.add({ id: ++lastId, hook, listener, action, once });
        return lastId;
    }

    /** @type {(hook: string, action: Function) => number} */
    static once(hook, action) {
        return Hooks.on(hook, action, { once: true });
    }

    /** @type {(hook: string, which: Function | number) => void} */
    static off(hook, which) {
        for (const each of registrations) {
            if (each.hook === hook && (each.id === which || each.action === which)) registrations.delete(each);
        }
    }

    /** @type {(hook: string, ...args: unknown[]) => boolean} */
    static callAll(hook, ...args) {
        for (const each of [...registrations]) {
            if (each.hook === hook) attempt(() => call(each, args));
        }
        return true;
    }

    static call = this.callAll;

    static onError() {}
}
