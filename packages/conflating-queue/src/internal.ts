// For keyq's own packages. It is no part of the public API, and may change in a minor release.

export { copyData } from './broadcast/copy-data.ts';
export { isSameData } from './broadcast/diff.ts';
export { StateTable, type StateTableOptions } from './broadcast/state-table.ts';
export { aWatchable } from './broadcast/watchable.ts';
