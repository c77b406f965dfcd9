import { Shanty } from "../../systems/tidewater/code/data/items.mjs";

class Dirge extends Shanty {
    static defineSchema() {
        return { ...super.defineSchema(), fathoms: new foundry.data.fields.NumberField({ positive: true }) };
    }
}

Hooks.once("init", () => {
    CONFIG.Item.dataModels["tidewater-wrecks.dirge"] = Dirge;
    CONFIG.TIDE.weather.fog = "Fog";
});
