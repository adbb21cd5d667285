/** What a controller knows of a key, from when it first hears of it until it is gone and done. */
export interface KeyRecord<K, T> {
  readonly key: K;
  /** The newest state seen, which outlives the key's deletion. */
  state: T | undefined;
  isGone: boolean;
  /**
   * Why a run is owed that has not started. A `'listed'` key waits for the first pass, and is not
   * in the queue yet. A `'swept'` one was put there by the first pass or a resync.
   */
  request: 'none' | 'listed' | 'swept' | 'changed';
  isRunning: boolean;
  /** When its last run ended, if that failed. */
  failedAt: number | undefined;
}

/** Starts as a key that the source lacks. */
export function createRecord<K, T>(key: K): KeyRecord<K, T> {
  return {
    key,
    state: undefined,
    isGone: true,
    request: 'none',
    isRunning: false,
    failedAt: undefined,
  };
}
