// Gear that runs out.

/**
 * An edit that makes this throw is refused, with the error's message.
 * @param {{uses: {value: number | null, max: number | null}}} data
 */
export function validateJoint(data) {
    const { value, max } = data.uses;
    if (value !== null && max !== null && value > max) throw new Error(`It holds no more than ${max} uses.`);
}
