import { DiceField, TableField } from "./fields";

const { ArrayField, EmbeddedDataField, HTMLField, NumberField, SetField, StringField } = foundry.data.fields;

class Boat extends foundry.abstract.DataModel {
    static defineSchema() {
        return { oars: new NumberField({ initial: 2 }), tows: new ArrayField(new EmbeddedDataField(Boat)) };
    }

    static migrateData(source) {
        source.oars ??= source.paddles;
        return super.migrateData(source);
    }
}

export class Sailor extends foundry.abstract.TypeDataModel {
    static LOCALIZATION_PREFIXES = ["TIDE.Sailor"];

    static defineSchema() {
        const schema = {
            grit: new NumberField({ integer: true, min: 0, initial: Math.clamp(9, 0, 6), validate: n => n !== 4 }),
            rank: new StringField({
                label: game.i18n.localize("TIDE.Rank"),
                hint: "TIDE.RankHint",
                initial: () => game.i18n.localize("TIDE.Deckhand"),
            }),
            ward: new NumberField({ label: game.i18n.format("TIDE.Against", { weather: "TIDE.Gale" }) }),
            story: new HTMLField(),
            punch: new DiceField({ exploding: true, initial: "1d4" }),
            skills: new TableField(new NumberField(), { knownKeys: CONFIG.TIDE.skills }),
            omens: new TableField(new StringField(), { knownKeys: ["gale"] }),
            knots: new SetField(new StringField({ choices: KNOTS }), {
                initial: () => new Set(KNOTS).filter(knot => knot !== "bowline"),
            }),
            boat: new EmbeddedDataField(Boat),
        };
        if (game.settings.get("tidewater", "scurvy")) schema.scurvy = new NumberField();
        return schema;
    }
}

export class Kraken extends foundry.abstract.TypeDataModel {
    static defineSchema() {
        throw new Error("Too many arms.");
    }
}
