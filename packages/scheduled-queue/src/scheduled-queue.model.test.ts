import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { checkQueueModel } from '@keyq/testing/contracts/queue/model';
import { it } from 'vitest';
import { ScheduledQueue } from './index.ts';

describeQueueContract(
  'ScheduledQueue',
  (options) => {
    let next = 0;
    const queue = new ScheduledQueue(options);
    return {
      queue,
      push: (value) => queue.push(next++, value),
      put: (value, wait) => queue.put(next++, value, wait),
      unwrap: (entry) => entry.value,
    };
  },
  { bounded: true },
);

const KEYS = [undefined, null, 'a', 0, Number.NaN];

it('waits and closes as the model does', () =>
  checkQueueModel({
    create(options) {
      const queue = new ScheduledQueue(options);
      return {
        queue,
        push: ({ key, value }) => queue.push(KEYS[key], value),
        put: ({ key, value }, wait) => queue.put(KEYS[key], value, wait),
        unwrap: ({ key, value }) => ({ key: KEYS.findIndex((k) => Object.is(k, key)), value }),
      };
    },
    push(entries, entry, hasRoom) {
      const at = entries.findIndex((other) => other.key === entry.key);
      if (at < 0) return hasRoom ? entries.push(entry) && 'added' : 'full';
      entries[at] = entry;
      return 'replaced';
    },
  }));
