import { expect, it, vi } from 'vitest';
import { WorkQueue } from './index.ts';

// The real limit takes gigabytes to reach, and keyed-index tests it.
vi.mock('@keyq/keyed-index', async (original) => ({ ...(await original()), MAX_ENTRIES: 4 }));

it('counts running entries toward the limit, and keeps failed ones that would pass it', () => {
  const queue = new WorkQueue({ retry: { attempts: 1 } });
  queue.pushAll([...'abcd'].map((key) => ({ key, value: 0, delay: key === 'd' ? 1e6 : 0 })));
  const [first] = [queue.tryTake(), queue.tryTake()];
  expect(queue.push('e', 0)).toBe('full');
  first.fail();
  expect(queue.push('e', 0)).toBe('added');
  expect(() => queue.retryFailed()).toThrow('Cannot retry the failed entries: the limit is 4');
  queue.delete('e');
  expect(queue.retryFailed()).toBe(1);
});
