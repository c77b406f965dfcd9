import { lstatSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";

/** The files of one folder, and no others. Names are relative to it, with forward slashes. */
export class Folder {
    #root;

    /** @param {string} root */
    constructor(root) {
        this.#root = path.resolve(root);
    }

    /** @param {string} name */
    has(name) {
        return this.#locate(name) !== undefined;
    }

    /** @param {string} name */
    read(name) {
        const file = this.#locate(name);
        if (!file) throw new Error(`There is no file ${name}.`);
        return readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    }

    /**
     * @param {string} name
     * @returns {any} undefined if the file is missing or damaged, which Sheetsmith reports when it reads the package
     */
    json(name) {
        try {
            return JSON.parse(this.read(name));
        } catch {
            return undefined;
        }
    }

    /** @param {string} name */
    #locate(name) {
        const wanted = path.join(this.#root, name);
        if (!isInside(this.#root, wanted)) throw new Error(`${name} lies outside the package.`);
        let file = this.#root;
        let status;
        for (const step of path.relative(this.#root, wanted).split(path.sep)) {
            if (status && !status.isDirectory()) return undefined;
            file = path.join(file, step);
            status = lstatSync(file, { throwIfNoEntry: false });
            if (!status) return undefined;
            if (status.isSymbolicLink()) {
                file = this.#follow(file, name);
                status = lstatSync(file);
            }
        }
        return status?.isFile() ? file : undefined;
    }

    /**
     * @param {string} link
     * @param {string} name
     */
    #follow(link, name) {
        try {
            const root = realpathSync.native(this.#root);
            const target = realpathSync.native(link);
            if (isInside(root, target)) return path.join(this.#root, path.relative(root, target));
        } catch {
            // Under confinement, a target outside looks missing or forbidden.
        }
        throw new Error(`${name} is a link that leads out of the package.`);
    }
}

/**
 * @param {string} root
 * @param {string} file
 */
function isInside(root, file) {
    const relative = path.relative(root, file);
    return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}
