// Reads a request from standard input and writes the packages' model files and lists to standard output.
import { readFileSync } from "node:fs";
import { readPackages } from "./read.mjs";

// Packages leave promises behind that fail for want of a real Foundry.
process.on("unhandledRejection", () => {});

try {
    const request = JSON.parse(readFileSync(0, "utf8"));
    if (!Array.isArray(request?.packages)) throw new Error('The request has no list of "packages".');
    process.stdout.write(JSON.stringify({ packages: await readPackages(request) }) + "\n");
} catch (error) {
    process.stderr.write(`${error instanceof Error ? error.message : "The reader failed."}\n`);
    process.exitCode = 1;
}
