import "./sheet.css";
import { TIDE } from "./config";
import * as data from "./data";

const { HandlebarsApplicationMixin, ApplicationV2 } = foundry.applications.api;

class SailorSheet extends HandlebarsApplicationMixin(ApplicationV2) {
    static PARTS = { ...super.PARTS, deck: {} };
}

class TideGauge extends SomeElementOfTomorrow {}

const launch = Promise.withResolvers();
console.log("Tidewater is loading", launch, SailorSheet);
customElements.define("tide-gauge", TideGauge);

Hooks.once("init", () => {
    CONFIG.TIDE ??= TIDE;
    game.settings.register("tidewater", "scurvy", { type: Boolean, default: false });
    unheardOfLibrary.register("tidewater");
    CONFIG.unheardOfFeature.enabled = true;

    TIDE.verses.rally = { label: "TIDE.Rally", model: data.Rally };
    TIDE.verses.lull = { model: data.Lull };
    CONFIG[Actor.name].dataModels = { sailor: data.Sailor, kraken: data.Kraken, undeclared: data.Sailor };
    for (const model of [data.Shanty, data.Oddity]) CONFIG.Item.dataModels[model.name.slugify()] = model;
});

Hooks.once("setup", async () => {
    TIDE.ports = await (await fetch("systems/tidewater/code/ports.json")).json();
});

Hooks.once("ready", () => {
    throw new Error("No world is open.");
});
