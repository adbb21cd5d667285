export {
  type BatchOptions,
  type Clock,
  ClosedError,
  type PushResult,
  type Queue,
  type QueueStats,
  type SelectOptions,
  select,
  TimeoutError,
  type WaitOptions,
} from '@keyq/async';
export { PriorityBuffer, type PriorityBufferOptions } from './priority-buffer.ts';
export { UnboundedBuffer, type UnboundedBufferOptions } from './unbounded-buffer.ts';
