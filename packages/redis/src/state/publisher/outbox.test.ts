import { StateTable } from '@keyq/conflating-queue/internal';
import { expect, it } from 'vitest';
import { isTombstone, keyOf } from '../log-entry.ts';
import { resolveStateSettings } from '../options.ts';
import { Outbox } from './outbox.ts';

function setUp() {
  const table = new StateTable<string, number>();
  const outbox = new Outbox(table, resolveStateSettings('test', { name: 'test' }), 'sourceid');
  const set = (key: string) => [table.set(key, 1), outbox.set(key)];
  const take = () => outbox.take(10).changes.map((it) => (isTombstone(it) ? '-' : '+') + keyOf(it));
  return { outbox, set, take };
}

it('keeps nothing for keys that come and go while Redis is away', () => {
  const { outbox, set } = setUp();
  for (let i = 0; i < 1000; i++) {
    set(`k${i}`);
    outbox.delete(`k${i}`);
  }
  expect(outbox.size).toBe(0);
});

it('deletes a key whose first write may have reached Redis', () => {
  const { outbox, set, take } = setUp();
  set('a');
  const unanswered = outbox.take(10);
  outbox.delete('a');
  set('a');
  outbox.putBack(unanswered);
  outbox.delete('a');
  expect(take()).toEqual(['-a']);
});

it('ends a restore though new keys keep coming', () => {
  const { outbox, set, take } = setUp();
  for (const key of ['a', 'b']) set(key);
  take();
  outbox.startRestore();
  for (const key of ['c', 'd', 'e']) {
    set(key);
    outbox.continueRestore(1);
  }
  expect(outbox.isRestoring).toBe(false);
  expect(take()).toEqual(['+c', '+a', '+d', '+b', '+e']);
});
