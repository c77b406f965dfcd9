import path from "node:path";
import vm from "node:vm";

/** @import { Folder } from "./folder.mjs" */

const scriptName = /\.[cm]?js$/;
const assetName = /\.(css|less|s[ac]ss|html|hbs|svg|png|webp|jpe?g|ya?ml|txt|md|vue|svelte|woff2?)$/;

/**
 * A JavaScript context whose files have the addresses that Foundry serves them at, as "/systems/id/main.mjs".
 * Nothing but text may be handed into it: any object of ours would lead its code to `process`.
 */
export class Realm {
    #context = vm.createContext(Object.create(null), { codeGeneration: { strings: false, wasm: false } });
    /** @type {(message: string) => Error} */
    #makeError = vm.runInContext("(Error => message => new Error(message))(Error)", this.#context);
    /** @type {Map<string, vm.SourceTextModule>} */
    #modules = new Map();
    /** @type {Promise<unknown>} */
    #linking = Promise.resolve();
    #mounts;

    /** @param {Map<string, Folder>} mounts folders by address, as "/systems/id/" */
    constructor(mounts) {
        this.#mounts = mounts;
    }

    /** @param {string} address */
    read(address) {
        const { folder, name } = this.#mountOf(address);
        return folder.read(name);
    }

    /** @param {string} address */
    runScript(address) {
        new vm.Script(this.read(address), {
            filename: address,
            importModuleDynamically: specifier => this.#importFrom(address, specifier),
        }).runInContext(this.#context);
    }

    /** @param {string} address */
    async runModule(address) {
        const module = this.#moduleAt(address);
        // Two graphs that share a module cannot be linked at the same time.
        const linked = this.#linking.then(async () => {
            if (module.status === "unlinked")
                await module.link((specifier, from) => this.#moduleAt(this.#resolve(from.identifier, specifier)));
        });
        this.#linking = linked.catch(() => {});
        await linked;
        await module.evaluate();
        return module;
    }

    /** @param {string} address */
    #mountOf(address) {
        for (const [prefix, folder] of this.#mounts) {
            if (address.startsWith(prefix)) return { folder, name: address.slice(prefix.length) };
        }
        throw new Error(`${address} lies outside the package.`);
    }

    /**
     * @param {string} from
     * @param {string} specifier
     */
    #resolve(from, specifier) {
        const bare = specifier.replace(/[?#].*/, "");
        const address = path.posix.resolve(path.posix.dirname(from), bare);
        if (assetName.test(address)) return address;
        const { folder, name } = this.#mountOf(address);
        const ending = ["", ".mjs", ".js", "/index.mjs", "/index.js"].find(ending => folder.has(name + ending));
        if (ending === undefined) throw new Error(`${from} imports ${specifier}, which is not in the package.`);
        return address + ending;
    }

    /** @param {string} address */
    #sourceOf(address) {
        if (assetName.test(address)) return 'export default "";';
        const text = this.read(address);
        if (address.endsWith(".json")) return `export default JSON.parse(${JSON.stringify(text)});`;
        // Node 18 cannot parse import attributes, and the file's name says as much.
        return scriptName.test(address)
            ? text.replace(/(["'])\s*(?:with|assert)\s*\{\s*type:\s*["']\w+["']\s*\}/g, "$1")
            : text;
    }

    /** @param {string} address */
    #moduleAt(address) {
        let module = this.#modules.get(address);
        if (module) return module;
        const source = this.#sourceOf(address);
        try {
            module = new vm.SourceTextModule(source, {
                context: this.#context,
                identifier: address,
                initializeImportMeta: meta => void (meta.url = `http://foundry.invalid${address}`),
                importModuleDynamically: /** @type {any} */ (
                    (/** @type {string} */ name) => this.#importFrom(address, name)
                ),
            });
        } catch (error) {
            throw new Error(`${address}: ${messageOf(error)}`, { cause: error });
        }
        this.#modules.set(address, module);
        return module;
    }

    /**
     * @param {string} from
     * @param {string} specifier
     */
    async #importFrom(from, specifier) {
        try {
            return await this.runModule(this.#resolve(from, specifier));
        } catch (error) {
            throw this.#makeError(messageOf(error));
        }
    }
}

/** @param {any} error thrown in either realm */
export function messageOf(error) {
    return String(error?.message ?? error);
}
