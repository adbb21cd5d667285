// For keyq's own packages. It is no part of the public API, and may change in a minor release.
export { INTERNALS, type MemberInternals } from './monitoring/internals.ts';
export { checkTimeout } from './worker-pool/worker-pool-options.ts';
export { resolveConcurrency } from './worker-pool/worker-scaler.ts';
