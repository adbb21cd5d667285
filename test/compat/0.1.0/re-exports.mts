// What one package exports of another is the same value, or the same type.
import assert from 'node:assert/strict';
import * as async from '@keyq/async';
import * as cache from '@keyq/cache';
import * as conflatingQueue from '@keyq/conflating-queue';
import * as keyedIndex from '@keyq/keyed-index';
import * as redis from '@keyq/redis';
import * as scheduledQueue from '@keyq/scheduled-queue';
import * as sqlite from '@keyq/sqlite';
import * as threads from '@keyq/threads';
import * as unboundedBuffer from '@keyq/unbounded-buffer';
import * as uniqueue from '@keyq/uniqueue';
import * as workQueue from '@keyq/work-queue';
import * as workers from '@keyq/workers';
import { check, sameType } from './check.mjs';

await check('@keyq/cache', () => {
  assert.equal(cache.TimeoutError, async.TimeoutError);
  assert.equal(cache.compositeKey, keyedIndex.compositeKey);
  sameType<cache.Clock, async.Clock>(true);
  sameType<cache.KeyPart, keyedIndex.KeyPart>(true);
  sameType<cache.WaitOptions, async.WaitOptions>(true);
});

await check('@keyq/conflating-queue', () => {
  assert.equal(conflatingQueue.ClosedError, async.ClosedError);
  assert.equal(conflatingQueue.TimeoutError, async.TimeoutError);
  assert.equal(conflatingQueue.compositeKey, keyedIndex.compositeKey);
  assert.equal(conflatingQueue.select, async.select);
  sameType<conflatingQueue.BatchOptions, async.BatchOptions>(true);
  sameType<conflatingQueue.Clock, async.Clock>(true);
  sameType<conflatingQueue.KeyPart, keyedIndex.KeyPart>(true);
  sameType<conflatingQueue.PushResult, async.PushResult>(true);
  sameType<conflatingQueue.Queue<number>, async.Queue<number>>(true);
  sameType<conflatingQueue.QueueStats, async.QueueStats>(true);
  sameType<conflatingQueue.SelectOptions, async.SelectOptions>(true);
  sameType<conflatingQueue.WaitOptions, async.WaitOptions>(true);
});

await check('@keyq/scheduled-queue', () => {
  assert.equal(scheduledQueue.ClosedError, async.ClosedError);
  assert.equal(scheduledQueue.TimeoutError, async.TimeoutError);
  assert.equal(scheduledQueue.compositeKey, keyedIndex.compositeKey);
  assert.equal(scheduledQueue.select, async.select);
  sameType<scheduledQueue.BatchOptions, async.BatchOptions>(true);
  sameType<scheduledQueue.Clock, async.Clock>(true);
  sameType<scheduledQueue.KeyPart, keyedIndex.KeyPart>(true);
  sameType<scheduledQueue.PushResult, async.PushResult>(true);
  sameType<scheduledQueue.Queue<number>, async.Queue<number>>(true);
  sameType<scheduledQueue.QueueStats, async.QueueStats>(true);
  sameType<scheduledQueue.SelectOptions, async.SelectOptions>(true);
  sameType<scheduledQueue.WaitOptions, async.WaitOptions>(true);
});

await check('@keyq/threads', () => {
  assert.equal(threads.TimeoutError, async.TimeoutError);
  sameType<threads.Clock, async.Clock>(true);
  sameType<threads.PushResult, async.PushResult>(true);
  sameType<threads.WaitOptions, async.WaitOptions>(true);
});

await check('@keyq/unbounded-buffer', () => {
  assert.equal(unboundedBuffer.ClosedError, async.ClosedError);
  assert.equal(unboundedBuffer.TimeoutError, async.TimeoutError);
  assert.equal(unboundedBuffer.select, async.select);
  sameType<unboundedBuffer.BatchOptions, async.BatchOptions>(true);
  sameType<unboundedBuffer.Clock, async.Clock>(true);
  sameType<unboundedBuffer.PushResult, async.PushResult>(true);
  sameType<unboundedBuffer.Queue<number>, async.Queue<number>>(true);
  sameType<unboundedBuffer.QueueStats, async.QueueStats>(true);
  sameType<unboundedBuffer.SelectOptions, async.SelectOptions>(true);
  sameType<unboundedBuffer.WaitOptions, async.WaitOptions>(true);
});

await check('@keyq/uniqueue', () => {
  assert.equal(uniqueue.ClosedError, async.ClosedError);
  assert.equal(uniqueue.TimeoutError, async.TimeoutError);
  assert.equal(uniqueue.compositeKey, keyedIndex.compositeKey);
  assert.equal(uniqueue.select, async.select);
  sameType<uniqueue.BatchOptions, async.BatchOptions>(true);
  sameType<uniqueue.Clock, async.Clock>(true);
  sameType<uniqueue.KeyPart, keyedIndex.KeyPart>(true);
  sameType<uniqueue.PushResult, async.PushResult>(true);
  sameType<uniqueue.Queue<number>, async.Queue<number>>(true);
  sameType<uniqueue.QueueStats, async.QueueStats>(true);
  sameType<uniqueue.SelectOptions, async.SelectOptions>(true);
  sameType<uniqueue.WaitOptions, async.WaitOptions>(true);
});

await check('@keyq/work-queue', () => {
  assert.equal(workQueue.ClosedError, async.ClosedError);
  assert.equal(workQueue.TimeoutError, async.TimeoutError);
  assert.equal(workQueue.compositeKey, keyedIndex.compositeKey);
  sameType<workQueue.Clock, async.Clock>(true);
  sameType<workQueue.KeyPart, keyedIndex.KeyPart>(true);
  sameType<workQueue.PushResult, async.PushResult>(true);
  sameType<workQueue.WaitOptions, async.WaitOptions>(true);
});

await check('@keyq/workers', () => {
  assert.equal(workers.ClosedError, async.ClosedError);
  assert.equal(workers.TimeoutError, async.TimeoutError);
  assert.equal(workers.WorkQueue, workQueue.WorkQueue);
  assert.equal(workers.compositeKey, keyedIndex.compositeKey);
  sameType<workers.Awaitable<number>, workQueue.Awaitable<number>>(true);
  sameType<workers.Clock, async.Clock>(true);
  sameType<workers.FailedEntry<string, number>, workQueue.FailedEntry<string, number>>(true);
  sameType<workers.KeyPart, keyedIndex.KeyPart>(true);
  sameType<workers.Lease<string, number>, workQueue.Lease<string, number>>(true);
  sameType<workers.PushOptions, workQueue.PushOptions>(true);
  sameType<workers.PushResult, async.PushResult>(true);
  sameType<workers.PutOptions, workQueue.PutOptions>(true);
  sameType<workers.RetryOptions, workQueue.RetryOptions>(true);
  sameType<workers.SyncLease<string, number>, workQueue.SyncLease<string, number>>(true);
  sameType<workers.WaitOptions, async.WaitOptions>(true);
  sameType<workers.WorkCounts, workQueue.WorkCounts>(true);
  sameType<workers.WorkItem<string, number>, workQueue.WorkItem<string, number>>(true);
  sameType<workers.WorkPolicy<number>, workQueue.WorkPolicy<number>>(true);
  sameType<workers.WorkQueueBackend<string, number>, workQueue.WorkQueueBackend<string, number>>(
    true,
  );
  sameType<workers.WorkQueueOptions<number>, workQueue.WorkQueueOptions<number>>(true);
  sameType<workers.WorkQueueStats, workQueue.WorkQueueStats>(true);
});

await check('@keyq/sqlite', () => {
  assert.equal(sqlite.ClosedError, async.ClosedError);
  assert.equal(sqlite.TimeoutError, async.TimeoutError);
  assert.equal(sqlite.compositeKey, keyedIndex.compositeKey);
  sameType<sqlite.Awaitable<number>, workQueue.Awaitable<number>>(true);
  sameType<sqlite.FailedEntry<string, number>, workQueue.FailedEntry<string, number>>(true);
  sameType<sqlite.KeyPart, keyedIndex.KeyPart>(true);
  sameType<sqlite.Lease<string, number>, workQueue.Lease<string, number>>(true);
  sameType<sqlite.PushOptions, workQueue.PushOptions>(true);
  sameType<sqlite.PushResult, async.PushResult>(true);
  sameType<sqlite.PutOptions, workQueue.PutOptions>(true);
  sameType<sqlite.RetryOptions, workQueue.RetryOptions>(true);
  sameType<sqlite.WaitOptions, async.WaitOptions>(true);
  sameType<sqlite.WorkCounts, workQueue.WorkCounts>(true);
  sameType<sqlite.WorkItem<string, number>, workQueue.WorkItem<string, number>>(true);
  sameType<sqlite.WorkPolicy<number>, workQueue.WorkPolicy<number>>(true);
  sameType<sqlite.WorkQueueBackend<string, number>, workQueue.WorkQueueBackend<string, number>>(
    true,
  );
  sameType<sqlite.WorkQueueStats, workQueue.WorkQueueStats>(true);
});

await check('@keyq/redis', () => {
  assert.equal(redis.ClosedError, async.ClosedError);
  assert.equal(redis.DecodeError, sqlite.DecodeError);
  assert.equal(redis.FormatError, sqlite.FormatError);
  assert.equal(redis.LeaseLostError, sqlite.LeaseLostError);
  assert.equal(redis.TimeoutError, async.TimeoutError);
  assert.equal(redis.compositeKey, keyedIndex.compositeKey);
  sameType<redis.Awaitable<number>, workQueue.Awaitable<number>>(true);
  sameType<redis.Codec<number>, sqlite.Codec<number>>(true);
  sameType<redis.DurableLease<number>, sqlite.DurableLease<number>>(true);
  sameType<redis.DurableOptions<number>, sqlite.DurableOptions<number>>(true);
  sameType<redis.FailedEntry<string, number>, workQueue.FailedEntry<string, number>>(true);
  sameType<redis.KeyPart, keyedIndex.KeyPart>(true);
  sameType<redis.Lease<string, number>, workQueue.Lease<string, number>>(true);
  sameType<redis.PushOptions, workQueue.PushOptions>(true);
  sameType<redis.PushResult, async.PushResult>(true);
  sameType<redis.PutOptions, workQueue.PutOptions>(true);
  sameType<redis.RetryOptions, workQueue.RetryOptions>(true);
  sameType<redis.WaitOptions, async.WaitOptions>(true);
  sameType<redis.WorkCounts, workQueue.WorkCounts>(true);
  sameType<redis.WorkItem<string, number>, workQueue.WorkItem<string, number>>(true);
  sameType<redis.WorkPolicy<number>, workQueue.WorkPolicy<number>>(true);
  sameType<redis.WorkQueueBackend<string, number>, workQueue.WorkQueueBackend<string, number>>(
    true,
  );
  sameType<redis.WorkQueueStats, workQueue.WorkQueueStats>(true);
});
