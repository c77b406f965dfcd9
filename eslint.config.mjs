import js from "@eslint/js";
import globals from "globals";

export default [
    // These packages are written for Foundry's globals, and some of them are wrong on purpose.
    { ignores: ["tests/reader/systems", "tests/reader/modules"] },
    js.configs.recommended,
    { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
    // The rest of the reader runs beside the packages' scripts, where Node's globals do not exist.
    { files: ["resources/reader/{main,read}.mjs", "tests/reader/*.mjs"], languageOptions: { globals: globals.nodeBuiltin } },
];
