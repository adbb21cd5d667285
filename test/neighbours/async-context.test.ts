import { AsyncLocalStorage } from 'node:async_hooks';
import { BaseQueue } from '@keyq/async';
import { Cache } from '@keyq/cache';
import { ConflatingQueue } from '@keyq/conflating-queue';
import { Deque } from '@keyq/keyed-index';
import { UniQueue } from '@keyq/uniqueue';
import { expect, it } from 'vitest';

const request = new AsyncLocalStorage();
const whose = () => request.getStore();

it("merges a waiting put in its caller's context, and not in the consumer's", async () => {
  const seen = [];
  const merge = (_, newer) => seen.push([newer, whose()]) && newer;
  const queue = new ConflatingQueue({ key: (text) => text[0], merge, capacity: 1 });
  queue.push('a');
  const puts = ['b1', 'b2', 'b3'].map((item) => request.run(item, () => queue.put(item)));
  request.run('consumer', () => queue.shift());
  await Promise.all(puts);
  expect(seen).toEqual([
    ['b2', 'b2'],
    ['b3', 'b3'],
  ]);
});

it("runs a subclass's waiting push in its caller's context", async () => {
  const items = new Deque();
  class Line extends BaseQueue {
    #push = () => {
      items.push(whose());
      return this.record('added');
    };
    put = () => this.pushWhenRoom(undefined, true, this.#push);
  }
  const line = new Line('create Line', items, { capacity: 1 });
  const puts = ['a', 'b'].map((name) => request.run(name, line.put));
  expect(request.run('consumer', () => [line.shift(), line.shift()])).toEqual(['a', 'b']);
  await Promise.all(puts);
});

it('loads each key in the context of the fetch that missed, and resumes each caller in its own', async () => {
  const cache = new Cache({ capacity: 9, load: async () => (await null) ?? whose() });
  const fetchAs = (name, key) => request.run(name, async () => [await cache.fetch(key), whose()]);
  expect(await Promise.all([fetchAs('a', 1), fetchAs('b', 2), fetchAs('c', 1)])).toEqual([
    ['a', 'a'],
    ['b', 'b'],
    ['a', 'c'],
  ]);
});

it('leaves a consumer and its work in their own context, whoever pushes', async () => {
  const queue = new UniQueue();
  const work = request.run('consumer', async () => queue.process(await queue.take(), whose));
  request.run('producer', () => queue.push(1));
  expect(await work).toBe('consumer');
});
