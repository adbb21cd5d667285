/**
 * True among the options of a take that a pool makes. A pool ends its leases in its own time, so a
 * stored backend keeps those endings out of any caller's transaction. Every copy of keyq knows it.
 */
export const IS_POOL: symbol = /* @__PURE__ */ Symbol.for('keyq.isPool');
