export { type Clock, TimeoutError, type WaitOptions } from '@keyq/async';
export { compositeKey, type KeyPart } from '@keyq/keyed-index';
export { Cache, type CacheOptions } from './cache.ts';
