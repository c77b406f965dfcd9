// Packs or unpacks every pack of a folder with Foundry's own tool, in one process, as a system's build script does.
import { compilePack, extractPack } from "@foundryvtt/foundryvtt-cli";
import { readdirSync } from "node:fs";

const [work, from, to] = process.argv.slice(2);
for (const name of readdirSync(from)) {
    if (work === "pack") await compilePack(`${from}/${name}`, `${to}/${name}`, { yaml: true, recursive: true });
    else await extractPack(`${from}/${name}`, `${to}/${name}`, { yaml: true });
}
