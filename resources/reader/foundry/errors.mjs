/**
 * An error's message, with the last place in a package that it passed.
 * @param {any} error
 */
export function explain(error) {
    const place = /\/(?:systems|modules)\/[^/]+\/([^\s():]+:\d+)/.exec(String(error?.stack))?.[1];
    return String(error?.message ?? error) + (place ? ` (${place})` : "");
}

/**
 * Runs a package's code where its failure only means that there is no answer.
 * @template T
 * @param {() => T} action
 */
export function attempt(action) {
    try {
        return action();
    } catch {
        return undefined;
    }
}
