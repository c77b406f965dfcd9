// A character is a creature that minds what it carries.

/** @typedef {import("./creature.js").Creature & {load: {carried: number, limit: number, over: boolean}}} Character */

/** @this {Character} */
export function prepareDerivedData() {
    // @ts-expect-error TypeScript knows `super` only in classes. Here it is the model that this one extends.
    super.prepareDerivedData();
    this.load.carried = this.parent.items.reduce((sum, item) => sum + (item.system.totalWeight ?? 0), 0);
    this.load.limit = 20 + 5 * this.abilities.grit.mod;
    this.load.over = this.load.carried > this.load.limit;
}
