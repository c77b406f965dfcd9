// Document classes. Packages extend them and look them up by name; their schemas are Sheetsmith's own business.
import { DataModel } from "./models.mjs";
import { anyMember, partly, standIn } from "./stand-in.mjs";

export const documentNames = `ActiveEffect Actor ActorDelta Adventure AmbientLight AmbientSound Card Cards ChatMessage
    Combat Combatant CombatantGroup Drawing FogExploration Folder Item JournalEntry JournalEntryCategory
    JournalEntryPage Level Macro MeasuredTemplate Note Playlist PlaylistSound Region RegionBehavior RollTable Scene
    Setting TableResult Tile Token User Wall`.split(/\s+/);

/** Their plain names belong to what is drawn on the canvas. */
const placeables = "AmbientLight AmbientSound Drawing MeasuredTemplate Note Region Tile Token Wall".split(" ");

export class Document extends DataModel {
    static defineSchema() {
        return {};
    }

    static get schema() {
        return standIn("schema");
    }
}

/** Document, with a stand-in for each public static that it lacks. */
const withAnyStatic = new Proxy(class extends Document {}, {
    get: (target, key, receiver) =>
        key in target || String(key).startsWith("_") ? Reflect.get(target, key, receiver) : anyMember[key],
});

/** @type {(name: string, base: any) => any} */
function subclass(name, base) {
    return Object.defineProperty(class extends base {}, "name", { value: name });
}

/** The classes by their names, and each kind's entry in CONFIG. */
export function makeDocuments() {
    /** @type {Record<string, any>} */
    const classes = {};
    /** @type {Record<string, any>} */
    const config = {};
    for (const name of documentNames) {
        const base = subclass(`Base${name}`, Document);
        const collection = `${name[0].toLowerCase()}${name.slice(1)}s`;
        Object.assign(base, {
            documentName: name,
            metadata: partly({ name, collection, label: `DOCUMENT.${name}`, embedded: {} }),
        });
        Object.defineProperties(base, {
            implementation: { get: () => config[name].documentClass },
            TYPES: { get: () => ["base", ...Object.keys(config[name].dataModels)] },
        });
        Object.setPrototypeOf(base, withAnyStatic);
        const documentClass = subclass(placeables.includes(name) ? `${name}Document` : name, base);
        classes[base.name] = base;
        classes[documentClass.name] = documentClass;
        config[name] = partly({
            documentClass,
            dataModels: {},
            typeLabels: {},
            typeIcons: {},
            compendiumIndexFields: [],
        });
    }
    return { classes, config };
}
