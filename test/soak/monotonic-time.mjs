/** Milliseconds on a clock that all processes share, and that no fault steps. */
export const now = () => Number(process.hrtime.bigint() / 1000n) / 1000;
