// Whatever can be carried.

/**
 * @typedef {object} Physical
 * @property {number} quantity
 * @property {number} weight
 * @property {number} totalWeight
 * @property {boolean} equipped
 * @property {{actor: object | null, effects: {disabled: boolean, transfer: boolean}[]}} parent The item.
 */

/**
 * An actor's items are prepared before its effects apply, so an item can still switch its own off.
 * @this {Physical}
 */
export function prepareDerivedData() {
    this.totalWeight = this.quantity * this.weight;
    if (this.equipped || !this.parent.actor) return;
    for (const effect of this.parent.effects) {
        if (effect.transfer) effect.disabled = true;
    }
}
