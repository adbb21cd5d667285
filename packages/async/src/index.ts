export { BaseQueue, type Store } from './base-queue.ts';
export { type Clock, systemClock } from './clock.ts';
export { ClosedError, TimeoutError } from './errors.ts';
export { Once } from './once.ts';
export { OneTimeEvent } from './one-time-event.ts';
export type { BatchOptions, PushResult, Queue, QueueStats, WaitOptions } from './queue.ts';
export { RateLimiter, type RateLimiterOptions } from './rate-limiter.ts';
export { type SelectOptions, select } from './select.ts';
export { WaitGroup } from './wait-group.ts';
