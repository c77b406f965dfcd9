export * from "./actors.mjs";
export * from "./items.mjs";
