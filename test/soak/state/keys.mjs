const numbered = (prefix, count) => Array.from({ length: count }, (_, i) => `${prefix}${i}`);

export const SOURCES = ['a', 'b'];

/** Keys that a source has from its start and never deletes. Enough to fall in every partition. */
export const pinnedKeys = (source) => numbered(`${source}:pinned`, 12);

/** Keys that a source deletes and makes again. */
export const recurringKeys = (source) => numbered(`${source}:recurring`, 24);

/** Keys that both sources always have, and take from each other. */
export const SHARED_KEYS = numbered('shared', 4);

/** Each follower has a view of each kind. */
export const VIEWS = {
  everything: {},
  patched: { patches: true },
  listed: { keys: SOURCES.flatMap(recurringKeys) },
  filtered: { filter: (state) => state.count % 2 === 0 },
};
