// What characters and non-player characters share.

/**
 * @typedef {object} Creature
 * @property {Record<string, {value: number, mod: number}>} abilities
 * @property {{value: number, max: number, bloodied: number}} hp
 * @property {number} defense
 * @property {{items: {type: string, system: Record<string, any>}[]}} parent The actor.
 */

/** @param {number} score */
const modifierOf = score => score - 3;

/**
 * Runs after the effects, so a ring that raises a score raises its modifier too.
 * @this {Creature}
 */
export function prepareDerivedData() {
    for (const ability of Object.values(this.abilities)) ability.mod = modifierOf(ability.value);
    this.hp.bloodied = Math.floor(this.hp.max / 2);
    for (const item of this.parent.items) {
        if (item.type === "armor" && item.system.equipped) this.defense += item.system.protection;
    }
}

/**
 * Lets an effect's value name a modifier as `@grit`.
 * @this {Creature}
 * @param {Record<string, unknown>} data
 */
export function modifyRollData(data) {
    for (const [key, ability] of Object.entries(this.abilities)) data[key] = modifierOf(ability.value);
}
