import { IdOrNameField, TableField, VerseField } from "./fields.mjs";

const fields = foundry.data.fields;

class Verse extends foundry.abstract.DataModel {
    static defineSchema() {
        return { _id: new fields.DocumentIdField({ initial: () => foundry.utils.randomID() }) };
    }
}

export class Rally extends Verse {
    static defineSchema() {
        return { ...super.defineSchema(), bonus: new fields.NumberField() };
    }
}

export class Lull extends Verse {
    static metadata = { title: "TIDE.Lull" };
}

export class Shanty extends foundry.abstract.TypeDataModel {
    static defineSchema() {
        return {
            verses: new TableField(new VerseField()),
            weather: new fields.StringField({ choices: () => CONFIG.TIDE.weather, initial: "calm" }),
            mood: new fields.StringField(),
            singer: new fields.ForeignDocumentField(foundry.documents.BaseActor),
            chorus: new fields.TypedSchemaField(
                { hum: { bars: new fields.NumberField() }, lull: Lull, rally: Rally },
                { required: false },
            ),
        };
    }
}

/** Foundry lets all of this pass, and a model file would be refused for it. */
export class Oddity extends foundry.abstract.TypeDataModel {
    static defineSchema() {
        return {
            textAsNumber: new fields.NumberField({ initial: "3" }),
            numberAsText: new fields.StringField({ initial: 3 }),
            belowMinimum: new fields.NumberField({ min: 1, max: Infinity, step: 0, initial: 0 }),
            unlisted: new fields.StringField({ choices: ["a"], initial: "b" }),
            nullText: new fields.StringField({ initial: null }),
            shortColour: new fields.ColorField({ initial: "#0af" }),
            wrongFile: new fields.FilePathField({ categories: ["IMAGE"], initial: "bell.ogg" }),
            anyFile: new fields.FilePathField(),
            wrongEntry: new fields.ArrayField(new fields.NumberField(), { initial: ["many"] }),
            unknownTarget: new fields.DocumentUUIDField({ type: "Verse" }),
            idOrName: new IdOrNameField({ readonly: false }),
            luck: new fields.NumberField({ initial: () => Math.floor(Math.random() * 1.001) }),
            foundAt: new fields.NumberField({ initial: () => Date.now() }),
            fromFoundry: new fields.StringField({
                label: `Of ${canvas.scene.name}`,
                initial: canvas.scene.id,
                choices: ["here", canvas.scene.id],
            }),
            "dotted.name": new fields.StringField(),
        };
    }
}
