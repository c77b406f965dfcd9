// What a page has. Timers never fire, and `fetch` reaches the packages' own files alone.
import { partly, standIn } from "./stand-in.mjs";
import { deepClone, randomID } from "./utils.mjs";

const standIns =
    `$ addEventListener cancelAnimationFrame clearInterval clearTimeout console customElements dispatchEvent
    document getComputedStyle history jQuery localStorage location matchMedia navigator performance
    removeEventListener requestAnimationFrame sessionStorage setInterval setTimeout`.split(/\s+/);

/** @type {{address: string, resolve: (text?: string) => void}[]} */
let waiting = [];

/** The addresses that scripts are waiting for, as JSON text. */
export function takeFetches() {
    return JSON.stringify([...new Set(waiting.map(({ address }) => address))]);
}

/**
 * @param {string} address
 * @param {string} [text] absent if there is no such file
 */
export function answerFetch(address, text) {
    for (const each of waiting) {
        if (each.address === address) each.resolve(text);
    }
    waiting = waiting.filter(each => each.address !== address);
}

/** @param {unknown} url */
async function fetch(url) {
    const address = String(url)
        .replace(/^\.?\/?/, "/")
        .replace(/[?#].*/, "");
    /** @type {string | undefined} */
    const text = await new Promise(resolve => waiting.push({ address, resolve }));
    const ok = text !== undefined;
    const body = async () => text ?? Promise.reject(new Error(`There is no file ${address}.`));
    return { ok, status: ok ? 200 : 404, text: body, json: async () => JSON.parse(await body()) };
}

/** @param {unknown} url */
export async function fetchJson(url) {
    return (await fetch(url)).json();
}

export function browserGlobals() {
    return {
        ...Object.fromEntries(standIns.map(name => [name, standIn(name)])),
        crypto: partly({ randomUUID: () => [8, 4, 4, 4, 12].map(length => randomID(length)).join("-") }),
        fetch,
        queueMicrotask: (/** @type {() => void} */ action) => void Promise.resolve().then(action),
        self: globalThis,
        structuredClone: deepClone,
        window: globalThis,
    };
}
