export { type Clock, ClosedError, TimeoutError, type WaitOptions } from '@keyq/async';
export type { Change, View, Watchable, WatchOptions } from '@keyq/conflating-queue';
export { PermanentError } from '@keyq/work-queue';
export { Controller } from './controller/controller.ts';
export type { ControllerJob } from './controller/job.ts';
export type { ControllerHandler, ControllerOptions } from './controller/options.ts';
export { Informer } from './informer/informer.ts';
export type { InformerOptions, Listing, WatchEvent } from './informer/options.ts';
