import js from "@eslint/js";
import globals from "globals";

export default [
    // These packages are written for Foundry's globals, and some of them are wrong on purpose.
    { ignores: ["tests/reader/systems", "tests/reader/modules"] },
    js.configs.recommended,
    { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
    // A model's script may use `super` in a plain function, which the parser would refuse.
    {
        files: ["resources/samples/**/*.js"],
        processor: { preprocess: text => [text.replaceAll("super.", " this.")], postprocess: lists => lists.flat() },
    },
    // The rest of the reader runs beside the packages' scripts, where Node's globals do not exist.
    { files: ["resources/reader/{main,read}.mjs", "tests/{bench,reader}/*.mjs"], languageOptions: { globals: globals.nodeBuiltin } },
];
